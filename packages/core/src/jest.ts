// A Jest setup file: `setupFilesAfterEnv: ['@facade/core/jest']`.

import { afterAll, beforeAll, expect } from '@jest/globals'
import { ConfigError } from './runtime/errors.ts'
import { findRootBlock, isolateBlocks } from './testing/runners/jest-circus.ts'
import { setUpProcess } from './testing/runners/set-up.ts'

setUpProcess()

const root = findRootBlock()
if (!root) {
  throw new ConfigError(
    'E_CONFIG_INVALID',
    "List '@facade/core/jest' under setupFilesAfterEnv, not setupFiles, and keep Jest's default testRunner.",
  )
}

// Jest lists a file's `afterAll` hooks before any hook runs, so a placeholder reserves the place of ours.
const placeholder = () => {}
afterAll(placeholder)
beforeAll(() => isolateBlocks(root, placeholder, expect))
