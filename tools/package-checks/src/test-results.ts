import { expect } from 'vitest'

export interface TestResult {
  readonly title: string
  readonly passed: boolean
}

/** In the projects, a test whose title starts with "fails" must fail, and no other. */
export function expectVerdictsAsTitled(results: TestResult[], count: number): void {
  expect(results.filter(({ title, passed }) => passed === title.startsWith('fails'))).toEqual([])
  expect(results).toHaveLength(count)
}

/** A file that failed outside its tests counts as a failed test. */
export function fromJestJson(output: string): TestResult[] {
  const { testResults } = JSON.parse(output) as {
    testResults: { message: string; assertionResults: { title: string; status: string }[] }[]
  }
  return testResults.flatMap(({ message, assertionResults }) => [
    ...assertionResults.map(({ title, status }) => ({ title, passed: status !== 'failed' })),
    ...(message.includes('Test suite failed to run') ? [{ title: message, passed: false }] : []),
  ])
}

/** A test that Mocha reported twice, or a hook that failed, is one result too many. */
export function fromMochaJson(output: string): TestResult[] {
  const report = JSON.parse(output) as Record<'passes' | 'pending' | 'failures', { title: string }[]>
  return [
    ...[...report.passes, ...report.pending].map(({ title }) => ({ title, passed: true })),
    ...report.failures.map(({ title }) => ({ title, passed: false })),
  ]
}

export function fromJunit(output: string): TestResult[] {
  return [...output.matchAll(/<testcase[^>]*? name="([^"]*)"[^>]*?(?:\/>|>([^]*?)<\/testcase>)/g)].map(
    ([, title, body = '']) => ({ title: title!, passed: !body.includes('<failure') }),
  )
}
