import { codec } from '@facade/core'

export function decodeReply(reply: unknown): unknown {
  return reply === null ? undefined : codec.decode(reply as string)
}

/** A client with `stringNumbers` gives `'1'`. */
export function isOne(reply: unknown): boolean {
  return Number(reply) === 1
}
