// A Vitest setup file: `setupFiles: ['@facade/core/vitest']`.

import { aroundAll, aroundEach, TestRunner, type RunnerTestSuite } from 'vitest'
import { isolate, runInLayer } from './isolation/isolate.ts'

const isolateSuite = (runSuite: () => Promise<void>) => runInLayer('suite', runSuite)

/** Vitest has no hook around every `describe`, so each one is given its own before the file runs. */
function isolateSuitesIn(parent: Readonly<RunnerTestSuite>): void {
  for (const task of parent.tasks) {
    if (task.type !== 'suite') continue
    TestRunner.getSuiteHooks(task)?.aroundAll.unshift(isolateSuite)
    isolateSuitesIn(task)
  }
}

// oxlint-disable-next-line no-empty-pattern -- Vitest reads the fixtures that a hook needs from this pattern
aroundAll((runFile, {}, file) => {
  isolateSuitesIn(file)
  return isolateSuite(runFile)
})

aroundEach((runTest) => isolate(runTest))
