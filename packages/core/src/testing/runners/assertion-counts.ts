import type { Layer } from '../../runtime/layers/layer.ts'

interface Counts {
  assertionCalls: number
  expectedAssertionsNumber?: number | null
}

/** What Jest's `expect` and Vitest's have in common. */
export interface CountingExpect {
  getState(): Counts
  setState(state: Pick<Counts, 'assertionCalls'>): void
}

/** Adds a test's assertions on fakes and mocks to the runner's count, for `expect.hasAssertions()` and `expect.assertions()`. */
export function addAssertionsTo(expect: CountingExpect, { assertions }: Layer): void {
  const { assertionCalls, expectedAssertionsNumber } = expect.getState()
  // A test whose `expect.assertions(n)` counts only its `expect` calls must pass too.
  if (assertionCalls !== expectedAssertionsNumber)
    expect.setState({ assertionCalls: assertionCalls + assertions })
}
