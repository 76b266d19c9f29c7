import { types } from 'node:util'
import { messageOf, show } from '@facade/core/support'
import type { RenderedAttachment } from '../contract.ts'
import { kindOf, MailError } from '../errors.ts'
import { lazy } from '../lazy.ts'
import type { Attachment } from '../mailable.ts'
import { oneLine } from './headers.ts'

const LONGEST_FILENAME = 255
const CONTENT_TYPE =
  /^(?!multipart\/)[\w.+-]{1,127}\/[\w.+-]{1,127}(?: *; *[\w-]{1,40}=(?:[\w.+-]{1,80}|"[\w .+/-]{0,80}")){0,4}$/i
const CID = /^[\w.@+-]{1,200}$/

const mimeTypes = lazy(() => import('nodemailer/lib/mime-funcs'))

/** A stream gives its bytes once, and a mailable that holds one may be sent many times. */
const bytesOfStream = new WeakMap<object, Promise<Uint8Array>>()

/** Reads all attachments into memory. They start at once, as a stream that fails unheard ends the process. */
export async function readAttachments(inputs: unknown, limit: number): Promise<RenderedAttachment[]> {
  if (!Array.isArray(inputs)) throw invalid(`The attachments are ${kindOf(inputs)}. Give an array.`)
  let total = 0
  const count = (bytes: number) => {
    if ((total += bytes) <= limit) return
    throw new MailError(
      'E_MAIL_TOO_LARGE',
      `The attachments have over ${limit} bytes. Send a link instead, or raise config.mail.maxAttachmentBytes.`,
    )
  }
  return Promise.all(inputs.map((input: unknown) => readAttachment(Object(input) as Attachment, count)))
}

async function readAttachment(
  input: Attachment,
  count: (bytes: number) => void,
): Promise<RenderedAttachment> {
  const { content: source, contentType, cid } = input
  if (source === undefined) {
    throw invalid(
      'An attachment has no `content`. To attach a file, use fileAttachment(path): a `path` or a URL in an object is never read.',
    )
  }
  let content: Uint8Array
  try {
    content = await readContent(typeof source === 'function' ? await source() : source, count)
  } catch (cause) {
    if (cause instanceof MailError) throw cause
    throw invalid(`The attachment ${show(input.filename)} cannot be read: ${messageOf(cause)}`, { cause })
  }
  const filename = toFilename(input.filename)
  if (contentType !== undefined && !(typeof contentType === 'string' && CONTENT_TYPE.test(contentType)))
    throw invalid(
      `${show(contentType)} is no content type for ${show(filename)}. Write one like 'application/pdf'.`,
    )
  if (cid !== undefined && !(typeof cid === 'string' && CID.test(cid)))
    throw invalid(`${show(cid)} is no cid for ${show(filename)}. Use letters, digits, dots and hyphens.`)
  return {
    filename,
    contentType: contentType ?? (await guessType(filename, source)),
    content,
    ...(cid !== undefined && { cid }),
  }
}

async function guessType(filename: string, source: unknown): Promise<string> {
  const type = filename.includes('.')
    ? (await mimeTypes()).detectMimeType(filename)
    : 'application/octet-stream'
  // Without a charset, text is read as ASCII.
  return typeof source === 'string' && type.startsWith('text/') ? `${type}; charset=utf-8` : type
}

async function readContent(source: unknown, count: (bytes: number) => void): Promise<Uint8Array> {
  if (typeof source !== 'object' || source === null || !(Symbol.asyncIterator in source)) {
    if (source instanceof Blob) return readContent(source.stream(), count)
    const bytes = toBytes(source)
    count(bytes.length)
    return bytes
  }
  const known = bytesOfStream.get(source)
  if (known) return readContent(await known, count)
  const reading = readStream(source as AsyncIterable<unknown>, count)
  bytesOfStream.set(source, reading)
  return reading
}

async function readStream(
  stream: AsyncIterable<unknown>,
  count: (bytes: number) => void,
): Promise<Uint8Array> {
  if (process.getBuiltinModule('node:stream').Readable.isDisturbed(stream as NodeJS.ReadableStream))
    throw new Error('something else has read from its stream. Give a fresh stream, or the bytes.')
  const chunks: Uint8Array[] = []
  for await (const chunk of stream) {
    const bytes = toBytes(chunk)
    count(bytes.length)
    chunks.push(bytes)
  }
  return Buffer.concat(chunks)
}

function toBytes(value: unknown): Uint8Array {
  if (typeof value === 'string') return Buffer.from(value)
  if (types.isUint8Array(value)) return Buffer.from(value.buffer, value.byteOffset, value.byteLength)
  if (types.isArrayBuffer(value)) return Buffer.from(value)
  throw new TypeError(`its content is ${kindOf(value)}. Give a string, bytes, a Blob or a stream.`)
}

/** The name may be a user's. It must not hold a directory, nor an encoded word that decodes to one. */
function toFilename(input: unknown): string {
  const filename = typeof input === 'string' ? oneLine(input).replaceAll(/[/\\]|(?<==)\?/g, '_') : ''
  if (filename !== '' && filename.length <= LONGEST_FILENAME) return filename
  throw invalid(`An attachment needs a \`filename\` of 1 to ${LONGEST_FILENAME} characters.`)
}

function invalid(message: string, options?: ErrorOptions): MailError {
  return new MailError('E_MAIL_ATTACHMENT_INVALID', message, options)
}
