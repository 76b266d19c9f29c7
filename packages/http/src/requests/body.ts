import type { Readable } from 'node:stream'
import { invalidArgument, isThenable, messageOf, show } from '@facade/core/support'
import type { HttpBody, HttpOptions } from '../contract.ts'
import { toSearchParams } from './urls.ts'

/** The body of a call, with what `fetch` would not find out by itself. */
interface Body {
  readonly content: HttpBody
  readonly type?: string | undefined
  readonly length?: number | undefined
  readonly isForm?: boolean
}

/** A stream from before Node's could be iterated. The methods are those of the `form-data` package. */
interface OldStream extends Pick<Readable, 'pipe' | 'on'> {
  getHeaders?(): Record<string, string>
  hasKnownLength?(): boolean
  getLengthSync(): number
}

export function bodyOf({ json, form, body }: HttpOptions): Body | undefined {
  if ([json, form, body].filter((given) => given !== undefined).length > 1)
    throw invalidArgument('A request has one body. Give only one of json, form and body.')
  if (json !== undefined) return { content: toJson(json), type: 'application/json' }
  if (form !== undefined) {
    const content = toSearchParams(form, 'form').toString()
    return { content, type: 'application/x-www-form-urlencoded', isForm: true }
  }
  return body === undefined || body === null ? undefined : readBody(body)
}

/** `fetch` sends `String(body)` for whatever it does not know, also for the FormData or Blob of another library. */
function readBody(body: unknown): Body {
  const kind = Object.prototype.toString.call(body).slice('[object '.length, -1)
  const isKnown = ['String', 'ArrayBuffer', 'URLSearchParams'].includes(kind) || ArrayBuffer.isView(body)
  if (isKnown || body instanceof Blob || isStream(body)) return { content: body as HttpBody }
  if (typeof (body as Partial<OldStream>).pipe === 'function') return fromOldStream(body as OldStream)
  if (kind === 'FormData') return { content: toOwnForm(body as FormData), isForm: true }
  if (kind === 'Blob' || kind === 'File') {
    const { type, size } = body as Blob
    return { content: (body as Blob).stream(), type, length: size }
  }
  // An object with a `toString` of its own, such as an XML builder, means that text.
  const text = Array.isArray(body) || typeof body === 'function' ? undefined : (body as string).toString?.()
  if (typeof text === 'string' && !text.startsWith('[object ')) return { content: text }
  throw invalidArgument('A body is text, bytes, a FormData or a stream. Give an object as json or as form.')
}

function fromOldStream(stream: OldStream): Body {
  async function* chunks(): AsyncIterable<Uint8Array> {
    const modern = new (process.getBuiltinModule('node:stream').PassThrough)()
    yield* stream.on('error', (error) => modern.destroy(error)).pipe(modern)
  }
  const type = stream.getHeaders?.()['content-type']
  const length = stream.hasKnownLength?.() ? stream.getLengthSync() : undefined
  return { content: chunks(), type, length, isForm: type !== undefined }
}

function toOwnForm(form: FormData): FormData {
  if ((form as object) instanceof FormData) return form
  const own = new FormData()
  for (const [name, value] of form) {
    if (typeof value !== 'string' && !((value as object) instanceof Blob))
      throw invalidArgument(`The file ${show(name)} of the FormData must be a File or Blob of Node's own.`)
    own.append(name, value)
  }
  return own
}

/** Whether it is used up by being sent. */
export function isStream(body: unknown): boolean {
  return typeof body === 'object' && body !== null && Symbol.asyncIterator in body
}

export function toJson(value: unknown): string {
  let text: string | undefined
  try {
    text = isThenable(value) ? undefined : JSON.stringify(value)
  } catch (error) {
    throw invalidArgument(`The json cannot be written: ${messageOf(error)}`)
  }
  if (text === undefined)
    throw invalidArgument('The json must be data, and not a promise, a function or a symbol.')
  return text
}
