import { invalidArgument, isPlainObject } from '@facade/core/support'
import { Pattern } from './pattern.ts'
import { toReplier, type FakeReplies, type FakeReply, type Replier } from './replies.ts'

export interface Stub {
  readonly pattern: Pattern
  /** The replies come in turn, and the last repeats. */
  nextReplier(): Replier
}

export function toStubs(replies: FakeReplies, caller: string, failTest: (error: unknown) => void): Stub[] {
  if (!isPlainObject(replies))
    throw invalidArgument(
      `${caller} takes replies by pattern, as in { 'https://api.example.com/*': { json } }.`,
    )
  return Object.entries(replies).map(([text, given]) => {
    const pattern = new Pattern(text)
    const repliers = ([given].flat() as FakeReply[]).map((reply) =>
      toReplier(reply, pattern.toString(), failTest),
    )
    if (repliers.length === 0)
      throw invalidArgument(`The list of replies for ${pattern.toString()} is empty.`)
    return { pattern, nextReplier: () => (repliers.length > 1 ? repliers.shift()! : repliers[0]!) }
  })
}
