import { invalidArgument, knownOptions, show } from '@facade/core/support'
import type { FileInfo, StorageDriver } from '../contract.ts'
import { FileNotFoundError, StorageError } from '../errors.ts'
import { contentTypeOf } from '../files/content-types.ts'
import { nameOf } from '../files/paths.ts'
import { toWebStream } from '../files/streams.ts'
import { dispositionOf, downloadName } from './disposition.ts'

/** A web `Request`, or the request of `node:http`, Express or Fastify. */
export interface RequestLike {
  readonly method?: string | undefined
  readonly headers: Headers | Readonly<Record<string, string | string[] | undefined>>
}

export interface ResponseOptions {
  /** Makes a browser save the file: under its own name, or under this one. */
  download?: boolean | string | undefined
  /** More headers, or other values for `Content-Type` and `Cache-Control`. */
  headers?: Headers | Readonly<Record<string, string>> | undefined
}

export const RESPONSE_OPTIONS = knownOptions<ResponseOptions>('Storage.response()', {
  download: true,
  headers: true,
})

type HeaderReader = (name: string) => string | undefined
/** Which status to send, and which bytes. */
type Plan = { status: 200 | 304 | 412 | 416; range?: undefined } | { status: 206; range: Span }
type Span = { start: number; end: number }

const CONDITIONAL_HEADERS = ['range', 'if-match', 'if-none-match', 'if-modified-since', 'if-unmodified-since']
/** How many times to try a file that keeps being replaced between its look-up and its read. */
const MAX_ATTEMPTS = 5
/** Types that cannot script a page, and whose viewers a sandbox would break. */
const SCRIPTLESS_TYPE = /^(?:application\/pdf|(?:image|audio|video)\/(?!.*(?:xml|svg))[\w.-]+)$/i
const SANDBOX_POLICY = "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:"

export async function respond(
  driver: StorageDriver,
  path: string,
  request: RequestLike | undefined,
  options: ResponseOptions,
): Promise<Response> {
  const header = headerReader(request)
  const isHead = request?.method === 'HEAD'
  const needsStatFirst = isHead || CONDITIONAL_HEADERS.some((name) => header(name) !== undefined)

  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const known = needsStatFirst ? await driver.stat(path) : undefined
    if (needsStatFirst && !known) throw new FileNotFoundError(path)
    const plan: Plan = known ? await planFor(known, header, isHead) : { status: 200 }
    if (known && (isHead || plan.status >= 300))
      return new Response(null, await responseInit(path, known, plan, options))

    const { info, body } = await driver.open(path, plan.range)
    try {
      // If the file was replaced in between, the plan is for another file.
      if (!known || known.etag === info.etag)
        return new Response(toWebStream(body), await responseInit(path, info, plan, options))
    } catch (error) {
      body.destroy()
      throw error
    }
    body.destroy()
  }
  throw new StorageError('E_STORAGE_FAILED', `${show(path)} kept changing while it was opened. Try again.`)
}

function headerReader(request: RequestLike | undefined): HeaderReader {
  if (request === undefined) return () => undefined
  const { headers } = Object(request) as Partial<RequestLike>
  if (typeof headers !== 'object' || headers === null) {
    throw invalidArgument(
      'The second argument of response() is the request (in Hono, c.req.raw) or undefined. Options come third.',
    )
  }
  if (typeof headers.get === 'function') return (name) => (headers as Headers).get(name) ?? undefined
  return (name) => (headers as Record<string, string | string[] | undefined>)[name]?.toString()
}

/** The order is that of RFC 9110, section 13.2.2. */
async function planFor(info: FileInfo, header: HeaderReader, isHead: boolean): Promise<Plan> {
  const { etag, size } = info
  const modified = Math.floor(info.lastModified.getTime() / 1000) * 1000
  const dateIn = (name: string) => Date.parse(header(name) ?? '')
  const hasTag = (tags: string, ...wanted: string[]) =>
    tags.split(',').some((tag) => ['*', ...wanted].includes(tag.trim()))

  const match = header('if-match')
  if (match ? !hasTag(match, etag) : modified > dateIn('if-unmodified-since')) return { status: 412 }
  const noneMatch = header('if-none-match')
  if (noneMatch ? hasTag(noneMatch, etag, `W/${etag}`) : modified <= dateIn('if-modified-since'))
    return { status: 304 }

  const requested = header('range')
  const ifRange = header('if-range')
  const isCurrent = !ifRange || (ifRange.includes('"') ? ifRange === etag : dateIn('if-range') === modified)
  if (isHead || size === 0 || !isCurrent || !requested?.startsWith('bytes=')) return { status: 200 }

  const { default: parseRange } = await import('range-parser')
  // A suffix that is longer than the file means all of it. The library calls that unsatisfiable.
  const ranges = parseRange(size, Number(requested.slice(6)) < -size ? 'bytes=0-' : requested, {
    combine: true,
  })
  if (ranges === -1) return { status: 416 }
  return ranges === -2 || ranges.length > 1 ? { status: 200 } : { status: 206, range: ranges[0]! }
}

async function responseInit(path: string, info: FileInfo, plan: Plan, options: ResponseOptions) {
  const { status, range } = plan
  const headers = new Headers(options.headers)
  const setDefault = (name: string, value: string) => headers.has(name) || headers.set(name, value)
  headers.set('etag', info.etag)
  headers.set('last-modified', info.lastModified.toUTCString())
  headers.set('accept-ranges', 'bytes')
  // Without this, a shared cache may keep a private file for as long as it chooses.
  setDefault('cache-control', 'private, no-cache')
  if (status === 416) headers.set('content-range', `bytes */${info.size}`)
  if (status >= 300) return { status, headers }

  const type = info.contentType ?? (await contentTypeOf(path))
  const name = downloadName(path, options.download)
  setDefault('content-type', /^text\/[^;]+$/.test(type) ? `${type}; charset=utf-8` : type)
  setDefault('content-disposition', await dispositionOf(name ? 'attachment' : 'inline', name ?? nameOf(path)))
  headers.set('content-length', String(range ? range.end - range.start + 1 : info.size))
  if (range) headers.set('content-range', `bytes ${range.start}-${range.end}/${info.size}`)
  headers.set('x-content-type-options', 'nosniff')
  if (!SCRIPTLESS_TYPE.test(headers.get('content-type')!))
    headers.append('content-security-policy', SANDBOX_POLICY)
  return { status, headers }
}
