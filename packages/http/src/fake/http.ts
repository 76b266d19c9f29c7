import {
  assertionError,
  assertTally,
  invalidArgument,
  show,
  traceAssertions,
  verdictOf,
  type Verdict,
} from '@facade/core/support'
import { HttpManager } from '../manager.ts'
import { FakeBackend, type Entry } from './backend.ts'
import { Pattern } from './pattern.ts'
import { describeRequest, describeTarget, type SentRequest } from './records.ts'
import type { FakeReplies } from './replies.ts'
import { startIntercepting } from './routing.ts'

type Predicate<Json = never, Result = unknown> = (request: SentRequest<Json>) => Verdict<Result>
type Fields = Record<string, unknown>

/** Answers and records the requests of the test that made it: those of `Http`, `fetch`, undici and `node:http`. */
export class FakeHttp extends HttpManager {
  static {
    traceAssertions(this)
  }

  readonly #backend: FakeBackend

  /** @internal */
  constructor(replies?: FakeReplies) {
    const backend = new FakeBackend(replies)
    super(backend)
    this.#backend = backend
    startIntercepting()
  }

  /**
   * Adds replies for the rest of this test. They come before those that the fake has, and its records stay.
   *
   * @example
   * Http.stub({ 'GET https://api.example.com/users/:id': { json: user } })
   */
  stub(replies: FakeReplies): void {
    this.#backend.stub(replies)
  }

  /** What was sent, oldest first: all of it, or what matches a pattern. */
  sent<Json = Fields>(pattern?: string | URL): SentRequest<Json>[] {
    const parsed = pattern === undefined ? undefined : new Pattern(pattern)
    this.#assertNonePassedOn(parsed)
    return this.#matching(parsed).flatMap(({ request }) => request ?? []) as SentRequest<Json>[]
  }

  /**
   * Asserts that such a request was sent: at all, so that the predicate holds, or exactly so many times.
   *
   * @example
   * Http.assertSent('POST https://api.example.com/charges', (request) => request.json.cents === 1999)
   */
  assertSent<Json = Fields, Result = unknown>(
    pattern: string | URL | Predicate<Json, Result>,
    expected?: Predicate<Json, Result> | number,
  ): void {
    if (typeof expected === 'number') this.#assert(pattern, undefined, checkCount(expected))
    else this.#assert(pattern, expected, undefined)
  }

  assertNotSent<Json = Fields, Result = unknown>(
    pattern: string | URL | Predicate<Json, Result>,
    predicate?: Predicate<Json, Result>,
  ): void {
    this.#assert(pattern, predicate, 0)
  }

  assertNothingSent(): void {
    this.assertSentCount(0)
  }

  /** Each try and each redirect counts. A request that went on to a real server on this machine does not. */
  assertSentCount(count: number): void {
    this.#assertTally('a request', undefined, () => true, checkCount(count))
  }

  /** @internal */
  [Symbol.dispose](): void {
    this.#backend.failures.throwFirst()
  }

  #assert(
    subject: string | URL | Predicate,
    predicate: Predicate | undefined,
    expected: number | undefined,
  ): void {
    if (predicate !== undefined && typeof predicate !== 'function')
      throw invalidArgument(
        'A predicate is a function of the request, such as (request) => request.json.id === 7.',
      )
    const pattern = typeof subject === 'function' ? undefined : new Pattern(subject)
    const predicates = [subject, predicate].filter((each) => typeof each === 'function')
    this.#assertTally(
      `a ${predicates.length > 0 ? 'matching ' : ''}request${pattern ? ` for ${pattern.toString()}` : ''}`,
      pattern,
      (request) => predicates.every((each) => verdictOf(each(request as SentRequest<never>), each)),
      expected,
    )
  }

  #matching(pattern: Pattern | undefined): Entry[] {
    return [...this.#backend.entries].filter(({ method, url }) => !pattern || pattern.matches(method, url))
  }

  #assertNonePassedOn(pattern: Pattern | undefined): void {
    if (!pattern || pattern.isCatchAll) return
    const unseen = [...this.#backend.passedOn.values()].find(({ method, url }) =>
      pattern.matches(method, url),
    )
    if (!unseen) return
    throw assertionError(
      `${describeTarget(unseen.method, unseen.url)} matches ${pattern.toString()}, but it went to a real server on this ` +
        'machine, and was not recorded. Give Http.fake() a pattern for it, or name another host in this one.',
    )
  }

  #assertTally(
    subject: string,
    pattern: Pattern | undefined,
    holds: (request: SentRequest) => boolean,
    expected?: number,
  ): void {
    const entries = this.#matching(pattern)
    const found = entries.filter(({ request }) => request && holds(request)).length
    // Only "at least one" can be known to hold while a request that may count has no record.
    if (expected === undefined && found > 0) return
    this.#assertNonePassedOn(pattern)
    const pending = entries.find(({ request }) => !request)
    if (pending)
      throw assertionError(
        `${describeTarget(pending.method, pending.url)} is still under way. Await it before this assertion.`,
      )
    assertTally({ subject, verb: 'sent', found, expected, happened: () => this.sent().map(describeRequest) })
  }
}

function checkCount(count: number): number {
  if (!Number.isInteger(count) || count < 0)
    throw invalidArgument(`${show(count)} is not a number of requests.`)
  return count
}
