import type { InterceptedRequest } from '../interception/route.ts'
import { hideInJson, hideInUrl } from './secrets.ts'

/**
 * A request that the fake caught. Name the type of its JSON where you need it.
 *
 * @example
 * Http.assertSent('POST https://api.example.com/orders', ({ json }: SentRequest<Order>) => json.items.length === 2)
 */
export interface SentRequest<Json = Record<string, unknown>> {
  /** In capitals. */
  readonly method: string
  /** With its query. */
  readonly url: string
  /** A name that is repeated has a list. */
  readonly query: Readonly<Record<string, string | string[]>>
  /** By their names in lower case. */
  readonly headers: Readonly<Record<string, string>>
  /** The body as it was sent, and so perhaps compressed. */
  readonly bytes: Uint8Array
  /** The body as a server would read it, decompressed. */
  readonly text: string
  /** `{}` if the body is not JSON. */
  readonly json: Json
  /** The fields of a URL-encoded or multipart form, and `{}` for any other body. */
  readonly form: Readonly<Record<string, string | File | (string | File)[]>>
}

const MAX_SHOWN_LENGTH = 300
/** Those that clients add by themselves. */
const ROUTINE_HEADER =
  /^(?:accept(?:-.*)?|connection|content-.*|host|sec-fetch-.*|transfer-encoding|.*user-agent)$/

export async function readRequest(
  method: string,
  url: URL,
  { headers, bytes }: InterceptedRequest,
): Promise<SentRequest> {
  const content = decompress(bytes, headers.get('content-encoding') ?? '')
  const text = content.toString()
  return {
    method,
    url: url.href.replace(/#.*/, ''),
    query: fieldsOf(url.searchParams),
    headers: Object.fromEntries(headers),
    bytes,
    text,
    json: parseJson(text) ?? {},
    form: fieldsOf(await parseForm(content, headers.get('content-type') ?? '')),
  }
}

/** A body that is not what its `Content-Encoding` says is left as it is. */
function decompress(bytes: Buffer, encodings: string): Buffer {
  const zlib = process.getBuiltinModule('node:zlib')
  const decoders: Record<string, ((bytes: Buffer) => Buffer) | undefined> = {
    gzip: zlib.gunzipSync,
    'x-gzip': zlib.gunzipSync,
    deflate: zlib.inflateSync,
    br: zlib.brotliDecompressSync,
    // From Node 22.15.
    zstd: Reflect.get(zlib, 'zstdDecompressSync'),
  }
  try {
    return encodings
      .split(',')
      .reduceRight((content, name) => decoders[name.trim().toLowerCase()]?.(content) ?? content, bytes)
  } catch {
    return bytes
  }
}

function parseJson(text: string): SentRequest['json'] | undefined {
  try {
    return JSON.parse(text) as SentRequest['json']
  } catch {
    return undefined
  }
}

async function parseForm(bytes: Buffer, type: string): Promise<Iterable<[string, string | File]>> {
  if (/^application\/x-www-form-urlencoded/i.test(type)) return new URLSearchParams(bytes.toString())
  if (!/^multipart\/form-data/i.test(type)) return []
  const parsing = new Response(new Uint8Array(bytes), { headers: { 'content-type': type } }).formData()
  return (await parsing.catch(() => [])) as Iterable<[string, string | File]>
}

function fieldsOf<Value>(pairs: Iterable<[string, Value]>): Record<string, Value | Value[]> {
  const lists = new Map<string, Value[]>()
  for (const [name, value] of pairs) lists.set(name, [...(lists.get(name) ?? []), value])
  return Object.fromEntries(
    [...lists].map(([name, values]) => [name, values.length === 1 ? values[0]! : values]),
  )
}

export function describeTarget(method: string, url: URL): string {
  return `${method} ${hideInUrl(url.href)}`
}

/** One line, with credentials hidden. */
export function describeRequest({ method, url, headers, bytes, text, form }: SentRequest): string {
  const own = Object.entries(headers).filter(([name]) => !ROUTINE_HEADER.test(name))
  const fields = Object.keys(form).length > 0 ? form : parseJson(text)
  return [
    describeTarget(method, new URL(url)),
    // There is no telling where the credentials are in any other kind of body.
    bytes.length > 0 &&
      `body ${typeof fields === 'object' ? shorten(hideInJson(fields)) : `of ${bytes.length} bytes`}`,
    own.length > 0 && `headers ${shorten(hideInJson(Object.fromEntries(own)))}`,
  ]
    .filter(Boolean)
    .join(', ')
}

function shorten(text: string): string {
  return text.length > MAX_SHOWN_LENGTH ? `${text.slice(0, MAX_SHOWN_LENGTH)}…` : text
}
