/**
 * One test of a driver's conformance suite, for any runner.
 *
 * @example
 * for (const { name, run } of cacheConformance(myStore())) test(name, run)
 */
export interface ConformanceCase {
  readonly name: string
  readonly run: () => Promise<void>
}
