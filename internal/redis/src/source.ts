import type { Client, ClientSource } from './clients.ts'
import { parseUrl } from './url.ts'

/** Checks a driver's `url` and `client` options. What it throws is a sentence for the driver's own error. */
export function sourceOf(options: { url?: string | undefined; client?: unknown }): ClientSource {
  const url = String(options.url ?? '').trim()
  if (!url === !options.client) throw new Error('It needs either a url or a client.')
  if (url) return { url: parseUrl(url) }
  const client = options.client as Partial<Client>
  if (typeof client.status === 'string' && typeof client.duplicate === 'function')
    return { client: client as Client }
  throw new Error('Its client must be made by ioredis.')
}
