import { types } from 'node:util'
import { messageOf, processWide, show, warnOfUnknownOptions } from '@facade/core/support'
import type { RenderedAttachment } from '../contract.ts'
import { kindOf, MailError } from '../errors.ts'
import { asBuffer } from '../support/bytes.ts'
import { lazy } from '../support/lazy.ts'
import { oneLine } from './headers.ts'
import { ATTACHMENT_FIELDS } from './known-fields.ts'
import type { Attachment } from './mailable.ts'

const MAX_FILENAME_LENGTH = 255
const CONTENT_TYPE =
  /^(?!multipart\/)[\w.+-]{1,127}\/[\w.+-]{1,127}(?: *; *[\w-]{1,40}=(?:[\w.+-]{1,80}|"[\w .+/-]{0,80}")){0,4}$/i
const UNKNOWN_TYPE = 'application/octet-stream'
const CID = /^[\w.@+-]{1,200}$/

const mimeTypes = lazy(() => import('nodemailer/lib/mime-funcs'))

/** A stream gives its bytes once, and a mailable that holds one may be sent many times. */
const bytesOfStream = processWide('@facade/mail:streams', () => new WeakMap<object, Promise<Uint8Array>>())

/** Reads all attachments into memory, and all at once: a stream error with no listener ends the process. */
export async function readAttachments(inputs: unknown, maxBytes: number): Promise<RenderedAttachment[]> {
  if (!Array.isArray(inputs)) throw attachmentError(`The attachments are ${kindOf(inputs)}. Give an array.`)
  let total = 0
  const countBytes = (bytes: number) => {
    if ((total += bytes) <= maxBytes) return
    throw new MailError(
      'E_MAIL_TOO_LARGE',
      `The attachments have over ${maxBytes} bytes. Send a link instead, or raise config.mail.maxAttachmentBytes.`,
    )
  }
  return Promise.all(inputs.map((input: unknown) => readAttachment(Object(input) as Attachment, countBytes)))
}

async function readAttachment(
  input: Attachment,
  countBytes: (bytes: number) => void,
): Promise<RenderedAttachment> {
  const { cid } = input
  if (input.content === undefined) {
    throw attachmentError(
      'An attachment has no `content`. To attach a file, use fileAttachment(path): a `path` or a URL in an object is never read.',
    )
  }
  warnOfUnknownOptions(input, ATTACHMENT_FIELDS)
  // An upload of an unknown kind has '' as its type.
  const contentType = input.contentType === '' ? undefined : input.contentType
  let source: unknown
  let content: Uint8Array
  try {
    source = typeof input.content === 'function' ? await input.content() : input.content
    content = await readContent(source, countBytes)
  } catch (cause) {
    if (cause instanceof MailError) throw cause
    throw attachmentError(`The attachment ${show(input.filename)} cannot be read: ${messageOf(cause)}`, {
      cause,
    })
  }
  const filename = toFilename(input.filename)
  if (contentType !== undefined && !(typeof contentType === 'string' && CONTENT_TYPE.test(contentType)))
    throw attachmentError(
      `${show(contentType)} is no content type for ${show(filename)}. Write one like 'application/pdf'.`,
    )
  if (cid !== undefined && !(typeof cid === 'string' && CID.test(cid)))
    throw attachmentError(
      `${show(cid)} is no cid for ${show(filename)}. Use letters, digits, dots and hyphens.`,
    )
  const type = contentType ?? (await guessType(filename))
  // Without a charset, text is read as ASCII.
  const lacksCharset = typeof source === 'string' && /^text\/(?!.*charset=)/i.test(type)
  return {
    filename,
    contentType: lacksCharset ? `${type}; charset=utf-8` : type,
    content,
    ...(cid !== undefined && { cid }),
  }
}

async function guessType(filename: string): Promise<string> {
  const type = filename.includes('.') ? (await mimeTypes()).detectMimeType(filename) : UNKNOWN_TYPE
  // MIME lets neither be encoded, so a file with such a name would be changed or dropped on its way.
  return /^(?:message|multipart)\//.test(type) ? UNKNOWN_TYPE : type
}

async function readContent(source: unknown, countBytes: (bytes: number) => void): Promise<Uint8Array> {
  if (typeof source !== 'object' || source === null || !(Symbol.asyncIterator in source)) {
    if (source instanceof Blob) return readContent(source.stream(), countBytes)
    const bytes = toBytes(source)
    countBytes(bytes.length)
    return bytes
  }
  const known = bytesOfStream.get(source)
  if (known) return readContent(await known, countBytes)
  const reading = readStream(source as AsyncIterable<unknown>, countBytes)
  bytesOfStream.set(source, reading)
  return reading
}

async function readStream(
  stream: AsyncIterable<unknown>,
  countBytes: (bytes: number) => void,
): Promise<Uint8Array> {
  if (process.getBuiltinModule('node:stream').Readable.isDisturbed(stream as NodeJS.ReadableStream))
    throw new Error('something else has read from its stream. Give a fresh stream, or the bytes.')
  const chunks: Uint8Array[] = []
  for await (const chunk of stream) {
    const bytes = toBytes(chunk)
    countBytes(bytes.length)
    chunks.push(bytes)
  }
  return Buffer.concat(chunks)
}

function toBytes(value: unknown): Uint8Array {
  if (typeof value === 'string') return Buffer.from(value)
  if (types.isUint8Array(value)) return asBuffer(value)
  if (types.isArrayBuffer(value)) return Buffer.from(value)
  throw new TypeError(`its content is ${kindOf(value)}. Give a string, bytes, a Blob or a stream.`)
}

/** The name may be a user's. It must not hold a directory, nor an encoded word that decodes to one. */
function toFilename(input: unknown): string {
  const filename = typeof input === 'string' ? oneLine(input).replaceAll(/[/\\]|(?<==)\?/g, '_') : ''
  if (filename !== '' && filename.length <= MAX_FILENAME_LENGTH) return filename
  throw attachmentError(`An attachment needs a \`filename\` of 1 to ${MAX_FILENAME_LENGTH} characters.`)
}

function attachmentError(message: string, options?: ErrorOptions): MailError {
  return new MailError('E_MAIL_ATTACHMENT_INVALID', message, options)
}
