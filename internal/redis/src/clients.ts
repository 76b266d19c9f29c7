import type { Cluster, Redis } from 'ioredis'
import { isRefusal } from './replies.ts'
import type { ParsedUrl } from './url.ts'

export type Client = Redis | Cluster

/** A URL, or the user's client. */
export type ClientSource =
  | { readonly url: ParsedUrl; readonly client?: undefined }
  | { readonly url?: undefined; readonly client: Client }

/** Whether a command goes straight out. The status lags behind a socket that has been closed. */
export function isReady(client: Client): boolean {
  return client.status === 'ready' && (client.isCluster || (client as Redis).stream.writable)
}

/**
 * Waits for the client's current or next attempt to connect, and then sends its first command.
 * It also rejects when `signal` aborts.
 */
export function whenReady<Reply>(
  client: Client,
  signal: AbortSignal,
  firstCommand: () => Promise<Reply>,
): Promise<Reply> {
  if (isReady(client)) return firstCommand()
  if (client.status === 'end') return Promise.reject(new Error('its client is closed'))

  // The first error of an attempt is the reason for those that follow it.
  let firstError: unknown
  let stopListening!: () => void
  return new Promise<Reply>((resolve, reject) => {
    const fail = (error?: unknown) => reject(firstError ?? error ?? new Error('the connection closed'))
    const listeners = Object.entries({
      // After a refused SELECT, ioredis would carry on in database 0. Version 5 says so only once it is ready.
      ready: () =>
        void firstCommand().then((reply) => (isRefusal(firstError) ? fail() : resolve(reply)), fail),
      error: (error: unknown) => void (firstError ??= error),
      close: () => fail(),
      end: () => fail(),
    })
    for (const [event, listener] of listeners) client.on(event, listener)
    signal.addEventListener('abort', () => fail())
    stopListening = () => listeners.forEach(([event, listener]) => client.off(event, listener))
    // A failure to connect arrives as the events above.
    if (client.status === 'wait') client.connect().catch(() => {})
  }).finally(() => stopListening())
}
