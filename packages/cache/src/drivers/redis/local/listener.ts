import { isRefusal, isTransient, type RedisConnection } from 'internal-redis'
import type { Redis } from 'ioredis'
import type { Keys } from '../keys.ts'
import { decodeChanges, EVERYTHING, type Change } from './changes.ts'

/** Where client tracking sends the keys that have changed, or `null` after FLUSHDB or FLUSHALL. */
const TRACKING_CHANNEL = '__redis__:invalidate'

export interface ListenerOptions {
  readonly keys: Keys
  /** The user's own `keyPrefix`. */
  readonly clientPrefix: string
  /** Of this process's `Announcer`, whose messages it need not hear. */
  readonly ownId: string
  /**
   * The connection that this store writes on, unless it is the user's. Tracking that is turned on there leaves out
   * our own writes, which would otherwise cost a third more. If there is none, the listener tracks for itself.
   */
  readonly writer: Redis | undefined
  readonly heartbeatChannel: string
  /** One server is enough for the announcements, because a cluster passes each message to all of them. */
  readonly hearsAnnouncements: boolean
  /** Closes the connection. */
  readonly signal: AbortSignal
  onChange(change: Change): void
  onHeartbeat(): void
  onClose(this: void): void
}

/**
 * Opens a connection to one server, which hears of changes in two ways. Announcements work on any Redis, and come only
 * from stores that have `local`. Client tracking sees every writer, and not every Redis allows it.
 */
export async function listen(
  connection: RedisConnection,
  server: Redis,
  options: ListenerOptions,
): Promise<{ isTracking: boolean }> {
  const { keys, clientPrefix, heartbeatChannel, signal, onClose } = options
  const channel = keys.channel(clientPrefix)
  const changesIn = (message: Buffer | Buffer[] | null): readonly Change[] => {
    if (Buffer.isBuffer(message)) return decodeChanges(options.ownId, message)
    return message?.map((key) => keys.parseEntry(key.toString(), clientPrefix) ?? EVERYTHING) ?? [EVERYTHING]
  }

  return connection.openSubscriber(server, signal, async (client) => {
    const tracker = options.writer ?? client
    // Tracking ends with its connection, and nothing says so to the one that it was redirected to.
    tracker.on('close', onClose)
    signal.addEventListener('abort', () => tracker.off('close', onClose))
    client.on('close', onClose)
    client.on('messageBuffer', (source: Buffer, message: Buffer | Buffer[] | null) => {
      if (source.toString() === heartbeatChannel) options.onHeartbeat()
      else for (const change of changesIn(message)) options.onChange(change)
    })
    // Tracking is turned on first, because a connection that has subscribed takes no other commands.
    const isTracking =
      (await isAllowed(track(tracker, client, keys.entryPrefixes(clientPrefix)))) &&
      (await isAllowed(client.subscribe(TRACKING_CHANNEL)))
    await client.subscribe(heartbeatChannel, ...(options.hearsAnnouncements ? [channel] : []))
    return { isTracking }
  })
}

async function track(tracker: Redis, listener: Redis, prefixes: readonly string[]): Promise<void> {
  const id = (await listener.call('client', ['id'])) as number
  const filters = prefixes.flatMap((prefix) => ['prefix', prefix])
  // It may still be on for an earlier listener.
  await tracker.call('client', ['tracking', 'off'])
  await tracker.call('client', ['tracking', 'on', 'redirect', id, 'bcast', 'noloop', ...filters])
}

async function isAllowed(command: Promise<unknown>): Promise<boolean> {
  try {
    await command
    return true
  } catch (error) {
    if (isRefusal(error) && !isTransient(error)) return false
    throw error
  }
}
