import {
  invalidArgument,
  isPlainObject,
  outlivedTests,
  ownedByTest,
  processWide,
  type TestOwnership,
} from '@facade/core/support'
import { isLoopback } from '../requests/urls.ts'
import { Pattern } from './pattern.ts'
import { toReplier, type FakeReplies, type FakeReply, type Replier } from './replies.ts'

export interface Stub {
  readonly pattern: Pattern
  /** The test or suite that added it. */
  readonly owner: TestOwnership | undefined
  /** The replies come in turn, and the last repeats. */
  readonly reply: Replier
}

const state = () =>
  processWide('@facade/http:stubs', () => ({
    /** The stubs of each test, latest first, for the work that outlives it. */
    byTest: new WeakMap<object, Stub[]>(),
    ofRunningTests: new Set<Stub[]>(),
  }))

export function toStubs(replies: FakeReplies, caller: string, failTest: (error: unknown) => void): Stub[] {
  if (!isPlainObject(replies))
    throw invalidArgument(
      `${caller} takes replies by pattern, as in { 'https://api.example.com/*': { json } }.`,
    )
  const { byTest, ofRunningTests } = state()
  let stubs: Stub[] = []
  const owner = ownedByTest(undefined, 'a stub', () => ofRunningTests.delete(stubs))
  stubs = Object.entries(replies).map(([text, given]): Stub => {
    const pattern = new Pattern(text)
    const name = pattern.toString()
    const list = ([given].flat() as FakeReply[]).map((reply) => toReplier(reply, name, failTest))
    if (list.length === 0) throw invalidArgument(`The list of replies for ${name} is empty.`)
    return { pattern, owner, reply: (...args) => (list.length > 1 ? list.shift()! : list[0]!)(...args) }
  })
  if (owner) byTest.set(owner.test, stubs.concat(byTest.get(owner.test) ?? []))
  if (owner) ofRunningTests.add(stubs)
  return stubs
}

/** `*` alone means all else, and leaves supertest and a test's own servers working. */
export function findStub(stubs: Stub[], method: string, url: URL): Stub | undefined {
  return stubs.find(({ pattern }) => pattern.matches(method, url) && !(pattern.isCatchAll && isLoopback(url)))
}

/** If the caller's test has ended, the stub that it had for this request. */
export function findOutlivedStub(method: string, url: URL): Stub | undefined {
  const stubs = outlivedTests().flatMap((test) => state().byTest.get(test) ?? [])
  return findStub(stubs, method, url)
}

/** For a request that could belong to any of several tests. */
export function isStubbedByAnyTest(method: string, url: URL): boolean {
  return Boolean(findStub([...state().ofRunningTests].flat(), method, url) ?? findOutlivedStub(method, url))
}
