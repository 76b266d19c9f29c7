import { realTimers } from '@facade/core/support'

/** What pino writes to: its own destination, a transport, a multistream or any stream of Node's. */
interface Destination {
  readonly streams?: readonly { readonly stream: Destination }[]
  readonly destroyed?: boolean
  readonly writableLength?: number
  /** The only sign that pino's own destination has a write under way, when it has no `minLength`. */
  readonly _writing?: boolean
  flush?(callback: (error?: Error) => void): void
}

/** In milliseconds. */
const POLL_INTERVAL = 2

/**
 * Resolves when everything that the logger was given has been written, or soon after `signal` aborts.
 * `logger.flush()` is not enough: it calls back at once for `{ sync: false }`, a multistream and Node's streams.
 */
export function flushPino(logger: Pick<Destination, 'flush'>, signal: AbortSignal): Promise<void> {
  return flush(destinationOf(logger) ?? logger, signal)
}

/** By description, because each copy of pino has a `symbols.streamSym` of its own. A child inherits it. */
function destinationOf(logger: object): Destination | undefined {
  for (let owner: object | null = logger; owner; owner = Reflect.getPrototypeOf(owner)) {
    const key = Object.getOwnPropertySymbols(owner).find(({ description }) => description === 'pino.stream')
    if (key) return Reflect.get(owner, key) as Destination
  }
  return undefined
}

async function flush(destination: Destination, signal: AbortSignal): Promise<void> {
  if (Array.isArray(destination.streams))
    await Promise.all(destination.streams.map(({ stream }) => flush(stream, signal)))
  await new Promise<void>((resolve, reject) => {
    if (!destination.flush) resolve()
    else destination.flush((error) => (error && !isUnsyncable(error) ? reject(error) : resolve()))
  })
  while (isBusy(destination) && !signal.aborted) await realTimers.sleep(POLL_INTERVAL)
}

function isBusy({ destroyed, writableLength = 0, _writing }: Destination): boolean {
  return !destroyed && (_writing === true || writableLength > 0)
}

/** pino ends a flush with `fsync`, which a pipe or a terminal refuses although it has taken every line. */
function isUnsyncable({ syscall, code }: NodeJS.ErrnoException): boolean {
  return syscall === 'fsync' && (code === 'EINVAL' || code === 'ENOTSUP')
}
