// A Jest setup file: `setupFilesAfterEnv: ['@facade/core/jest']`.

import { afterAll, beforeAll } from '@jest/globals'
import { ConfigError } from './errors.ts'
import { interceptHandles } from './mocks/handles.ts'
import { findRootBlock, isolateBlocks } from './runners/jest-circus.ts'
import { prepareClocks } from './time/clock.ts'

prepareClocks()
interceptHandles()

const root = findRootBlock()
if (!root) {
  throw new ConfigError(
    'E_CONFIG_INVALID',
    "List '@facade/core/jest' under setupFilesAfterEnv, not setupFiles, and keep Jest's default testRunner.",
  )
}

// Jest makes its list of the file's own `afterAll` hooks before any hook runs, so ours must have a place by then.
const placeholder = () => {}
afterAll(placeholder)
beforeAll(() => isolateBlocks(root, placeholder))
