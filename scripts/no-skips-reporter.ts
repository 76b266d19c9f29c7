import type { Reporter } from 'vitest/node'

/** Fails a run that has a skipped or todo test when FACADE_NO_SKIPS=1, so that CI cannot pass by omission. */
export const noSkipsReporter: Reporter = {
  onTestRunEnd(modules) {
    if (process.env.FACADE_NO_SKIPS !== '1') return

    const skipped = modules.flatMap(({ children, relativeModuleId }) => {
      // `describe.todo('name')` holds no test that could show up as skipped.
      const emptySuites = [...children.allSuites()].filter(
        (suite) => suite.children.size === 0 && suite.state() === 'skipped',
      )
      return [...children.allTests('skipped'), ...emptySuites].map(
        ({ fullName }) => `  ${relativeModuleId} > ${fullName}`,
      )
    })
    if (skipped.length === 0) return

    console.error(`FACADE_NO_SKIPS=1, but these did not run:\n${skipped.join('\n')}`)
    process.exitCode = 1
  },
}
