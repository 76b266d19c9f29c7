import { readNumber, unlessBlank, warnOnce } from '@facade/core/support'
import type { Pool } from 'pg'
import type { Schema } from './schema.ts'

const DEFAULT_MAX_CONNECTIONS = 10

/** Where a driver's clients come from. `label` is the server as an error may name it, with no user or password. */
export type PoolSource =
  | {
      readonly url: string
      readonly pool?: undefined
      readonly maxConnections: number
      readonly label: string | undefined
    }
  | { readonly url?: undefined; readonly pool: Pool; readonly label: string | undefined }

/** Checks a driver's `url`, `pool` and `maxConnections`. What it throws is a sentence for the driver's own error. */
export function sourceOf(options: {
  url?: string | undefined
  pool?: unknown
  maxConnections?: unknown
}): PoolSource {
  const url = String(options.url ?? '').trim()
  if (!url === !options.pool) throw new Error('It needs either a url or a pool.')
  const max = readNumber(options.maxConnections)
  if (url) {
    const maxConnections = (max ?? DEFAULT_MAX_CONNECTIONS) as number
    if (!Number.isSafeInteger(maxConnections) || maxConnections < 1)
      throw new Error('Its maxConnections must be a whole number of 1 or more.')
    const parsed = parseUrl(url)
    if (parsed) return { url, maxConnections, label: labelOfUrl(parsed) }
    throw new Error(
      'Its url must be like postgres://user:password@host:5432/database, with special characters percent-encoded.',
    )
  }
  if (max !== undefined) throw new Error('Its maxConnections is for a url. Set max on your own pool.')
  const pool = options.pool as Pool
  // A pg Client has `connect` too, but runs one query at a time and never reconnects.
  if (typeof pool.connect === 'function' && typeof pool.totalCount === 'number')
    return { pool, label: labelOfPool(pool) }
  throw new Error('Its pool must be a Pool of pg.')
}

/** Warns of settings that a driver does not follow, in a URL or a pool that it shares with an ORM. */
export function warnOfIgnoredSettings(
  driver: string,
  source: PoolSource,
  options: { schema?: unknown; maxConnections?: unknown },
  schema: Schema,
): void {
  const parameters = parseUrl(source.url ?? source.pool.options?.connectionString ?? '')?.searchParams
  const searchPath = /search_path=([^\s,]+)/.exec(parameters?.get('options') ?? '')?.[1]
  const named = parameters?.get('schema') ?? searchPath
  // Prisma puts `schema=public` in every new URL, where it keeps nothing apart.
  if (named && named !== 'public' && named !== schema.name && unlessBlank(options.schema) === undefined)
    warnOnce(
      `${driver} ignores the schema '${named}' in its URL. It uses the schema '${schema.name}', and shares that with ` +
        `every application on the database. To keep them apart, give it a schema of its own: { schema: '${named}_${schema.name}' }.`,
    )
  if (source.url && parameters?.has('connection_limit') && readNumber(options.maxConnections) === undefined)
    warnOnce(
      `${driver} ignores connection_limit in its URL, and opens up to ${source.maxConnections} connections. Set maxConnections.`,
    )
  if ((source.pool?.options as { binary?: boolean } | undefined)?.binary)
    warnOnce(
      `${driver} misreads the results of a pool that has binary: true. Give it a url, or another pool.`,
    )
}

/** pg reads any text as some URL, and would then look up a part of the password as a host, and quote it. */
function parseUrl(text: string): URL | undefined {
  if (!/^postgres(ql)?:\/\//i.test(text)) return undefined
  // The URL of a Unix socket may have a user and no host, which the URL standard does not allow.
  const url = URL.parse(text) ?? URL.parse(text.replace(/@\/(?=[^@]*$)/, '@localhost/'))
  return url && /^[\w.%:[\]-]*$/.test(url.host) && !hasSplitPassword(url) ? url : undefined
}

/** An unescaped `/`, `?` or `#` in a password ends the host early, so that the user's name is taken for it. */
function hasSplitPassword({ pathname, hash, searchParams }: URL): boolean {
  const query = [...searchParams].flatMap(([name, value]) =>
    name === 'user' || name === 'password' ? [] : [name, value],
  )
  return [pathname, hash, ...query].some((part) => part.includes('@'))
}

function labelOfUrl({ hostname, port, searchParams }: URL): string | undefined {
  return labelOf(searchParams.get('host') || hostname, searchParams.get('port') || port)
}

function labelOfPool({ options }: Partial<Pool>): string | undefined {
  if (!options?.connectionString) return labelOf(options?.host, options?.port)
  const url = parseUrl(options.connectionString)
  return url && labelOfUrl(url)
}

function labelOf(host: string | undefined, port: string | number | undefined): string | undefined {
  return host && port ? `${host}:${port}` : host || undefined
}
