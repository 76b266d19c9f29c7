// The set-up for node:test: `node --import @facade/core/node-test --test`, or an import in each test file.

import { executionAsyncResource } from 'node:async_hooks'
import { before, beforeEach, type TestContext } from 'node:test'
import { isMainThread } from 'node:worker_threads'
import { processWide } from './runtime/copies/process-wide.ts'
import { beginTest } from './testing/isolation/isolate.ts'
import { isolateTests } from './testing/runners/node-tests.ts'
import { setUpProcess } from './testing/runners/set-up.ts'

// The set-up runs once, even if a test file requires the module that `--import` has already loaded.
processWide('@facade/core:node-test', () => {
  // A worker thread and a forked process inherit `--import`, and our hooks would make them print a test report.
  if (!isMainThread) return
  setUpProcess()
  if (process.env.NODE_TEST_CONTEXT) process.execArgv = withoutOurImport(process.execArgv)

  let isWrapped = false
  // At the top level, this hook runs at once.
  before(() => void (isWrapped = isolateTests(executionAsyncResource())))
  // A test that we have wrapped ends after its `after` hooks, so it must have one.
  beforeEach((t) => (t as TestContext).after(isWrapped ? () => {} : beginTest(t)))
})

function withoutOurImport(flags: string[]): string[] {
  const isOurs = (flag?: string, value?: string) => flag === '--import' && value === '@facade/core/node-test'
  return flags.filter(
    (flag, at) => !isOurs(...flag.split('=')) && !isOurs(flag, flags[at + 1]) && !isOurs(flags[at - 1], flag),
  )
}
