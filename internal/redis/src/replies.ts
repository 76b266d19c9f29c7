import { messageOf } from '@facade/core/support'

interface ClientError {
  readonly name?: unknown
  /** Of a transaction that Redis discarded. */
  readonly previousErrors?: readonly unknown[]
  /** Of a cluster that could not be reached. */
  readonly lastNodeError?: unknown
}

/** The codes of transient errors, after which the same command may succeed. */
const TRANSIENT_CODES = new Set([
  'ASK',
  'BUSY',
  'CLUSTERDOWN',
  'LOADING',
  'MASTERDOWN',
  'NOREPLICAS',
  'READONLY',
  'TRYAGAIN',
  'UNBLOCKED',
])

/** Transient errors that Redis reports with the general code `ERR`. */
const TRANSIENT_TEXTS = /max number of clients|while the cluster is down|non local key in a cluster node/

/** The error that says what went wrong, where ioredis has wrapped it in one that does not. */
export function reasonOf(error: unknown): unknown {
  const { previousErrors, lastNodeError } = Object(error) as ClientError
  return previousErrors?.[0] ?? lastNodeError ?? error
}

/** Whether Redis answered with this error, so that the command has certainly not been carried out. */
export function isRefusal(error: unknown): boolean {
  return (Object(reasonOf(error)) as ClientError).name === 'ReplyError'
}

/** The word that an error reply starts with, such as `OOM`. Redis 6.2 puts that of a script in the middle. */
export function replyCodeOf(error: unknown): string | undefined {
  if (!isRefusal(error)) return undefined
  return /^(?:ERR Error running script .*: -|EXECABORT .* because of: )?([A-Z]+)\b/.exec(
    messageOf(reasonOf(error)),
  )?.[1]
}

export function isTransient(error: unknown): boolean {
  return TRANSIENT_CODES.has(replyCodeOf(error) ?? '') || TRANSIENT_TEXTS.test(messageOf(reasonOf(error)))
}

/** Removes a command's arguments, which are a password or the user's data, from an error and those inside it. */
export function removeArguments(error: unknown): void {
  if (typeof error !== 'object' || error === null) return
  const { previousErrors = [], lastNodeError } = error as ClientError
  Reflect.deleteProperty(error, 'command')
  for (const property of ['message', 'stack']) {
    const text: unknown = Reflect.get(error, property)
    if (typeof text === 'string')
      Reflect.set(error, property, text.replace(/, with args beginning with:.*/, ''))
  }
  for (const inner of [...previousErrors, lastNodeError]) removeArguments(inner)
}
