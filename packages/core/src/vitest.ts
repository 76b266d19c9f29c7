// A Vitest setup file: `setupFiles: ['@facade/core/vitest']`.

import * as vitest from 'vitest'
import { processWide } from './runtime/copies/process-wide.ts'
import { ConfigError } from './runtime/errors.ts'
import { enclosingLayer } from './runtime/layers/layers.ts'
import { runInLayer } from './testing/isolation/isolate.ts'
import { addAssertionsTo } from './testing/runners/assertion-counts.ts'
import { setUpProcess } from './testing/runners/set-up.ts'
import { keepScopedFixtures } from './testing/runners/vitest-fixtures.ts'

setUpProcess()

// Checked here and not by a peer range, which would keep users of an older Vitest from installing core at all.
const { aroundAll, aroundEach, TestRunner } = vitest
if (!aroundAll) {
  throw new ConfigError(
    'E_PEER_MISSING',
    "The setup file '@facade/core/vitest' needs Vitest 4.1 or later. Upgrade it, or use beginTest() in beforeEach.",
  )
}

const isolateSuite = (runSuite: () => Promise<void>) => runInLayer('suite', runSuite)

/** Vitest has no hook around every `describe`, so each one is given its own before the file runs. */
function isolateSuitesIn(parent: Readonly<vitest.RunnerTestSuite>): void {
  for (const task of parent.tasks) {
    if (task.type !== 'suite') continue
    TestRunner.getSuiteHooks(task)?.aroundAll.unshift(isolateSuite)
    isolateSuitesIn(task)
  }
}

const isolatedFiles = processWide('@facade/core:vitest-files', () => new WeakSet<object>())

/** Adds our hooks to the file that is being collected, unless it has them. */
function isolateFile(): void {
  const { file } = TestRunner.getCurrentSuite()
  if (isolatedFiles.has(file)) return
  isolatedFiles.add(file)

  // oxlint-disable-next-line no-empty-pattern -- Vitest reads the fixtures that a hook needs from this pattern
  aroundAll((runFile, {}, suite) => {
    isolateSuitesIn(suite)
    keepScopedFixtures(vitest.test)
    return isolateSuite(runFile)
  })
  aroundEach((runTest, { task }) => runInLayer('test', runTest, task.name))
}

isolateFile()

// With `isolate: false`, Vitest runs the listed setup files again for each test file, but not what they import.
processWide('@facade/core:vitest-runner', () => {
  // oxlint-disable-next-line typescript/unbound-method -- called with its `this` below
  const { importFile, onAfterTryTask } = TestRunner.prototype
  TestRunner.prototype.importFile = function (...args) {
    isolateFile()
    return importFile.apply(this, args)
  }
  // This is where Vitest checks a test's number of assertions, in the test's own `expect` if it has taken one.
  TestRunner.prototype.onAfterTryTask = function (...args) {
    const { context } = args[0] as vitest.RunnerTestCase
    addAssertionsTo(Reflect.get(context, '_local') ? context.expect : vitest.expect, enclosingLayer())
    return onAfterTryTask.apply(this, args)
  }
})
