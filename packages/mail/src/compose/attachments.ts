import { types } from 'node:util'
import { messageOf, processWide, show, warnOfUnknownOptions } from '@facade/core/support'
import type { RenderedAttachment } from '../contract.ts'
import { kindOf, MailError } from '../errors.ts'
import { unlessAbsent } from '../support/absent.ts'
import { asBuffer } from '../support/bytes.ts'
import { lazy } from '../support/lazy.ts'
import { decode } from './decode.ts'
import { oneLine } from './headers.ts'
import { ATTACHMENT_FIELDS } from './known-fields.ts'
import type { Attachment } from './mailable.ts'

const MAX_FILENAME_LENGTH = 255
/** Browsers write parameters freely, as in `video/webm;codecs=vp8,opus`. Nodemailer quotes them as MIME needs. */
const CONTENT_TYPE = /^(?!multipart\/)[\w!#$&^.+-]{1,127}\/[\w!#$&^.+-]{1,127}(?: *;[ -~]{1,600})?$/i
const UNKNOWN_TYPE = 'application/octet-stream'
/** What a Message-ID may hold (RFC 2392). Parsers of mail give one in its angle brackets. */
const CID = /^<?([\w!#$%&'*+/=?^`{|}~.@:[\]-]{1,800})>?$/

const mimeTypes = lazy(() => import('nodemailer/lib/mime-funcs'))

/** A stream gives its bytes once, and a mailable that holds one may be sent many times. */
const bytesOfStream = processWide('@facade/mail:streams', () => new WeakMap<object, Promise<Uint8Array>>())

export type CountBytes = (bytes: number) => void

/** Adds up the attachments of one mail, and throws as soon as they are too large. */
export function byteCounter(maxBytes: number): CountBytes {
  let total = 0
  return (bytes) => {
    if ((total += bytes) <= maxBytes) return
    throw new MailError(
      'E_MAIL_TOO_LARGE',
      `The attachments have over ${maxBytes} bytes. Send a link instead, or raise config.mail.maxAttachmentBytes.`,
    )
  }
}

/** Reads all attachments into memory, and all at once: a stream error with no listener ends the process. */
export async function readAttachments(
  inputs: unknown,
  countBytes: CountBytes,
): Promise<RenderedAttachment[]> {
  if (!Array.isArray(inputs)) throw attachmentError(`The attachments are ${kindOf(inputs)}. Give an array.`)
  return Promise.all(inputs.map((input: unknown) => readAttachment(Object(input) as Attachment, countBytes)))
}

export async function readAttachment(input: Attachment, countBytes: CountBytes): Promise<RenderedAttachment> {
  if (input.content === undefined) {
    throw attachmentError(
      'An attachment has no `content`. To attach a file, use fileAttachment(path): a `path` or a URL in an object is never read.',
    )
  }
  warnOfUnknownOptions(input, ATTACHMENT_FIELDS)
  let source: unknown
  let content: Uint8Array
  try {
    source = typeof input.content === 'function' ? await input.content() : input.content
    if (typeof source === 'string') source = decode(source, input.encoding)
    content = await readContent(source, countBytes)
  } catch (cause) {
    if (cause instanceof MailError) throw cause
    throw attachmentError(`The attachment ${show(input.filename)} cannot be read: ${messageOf(cause)}`, {
      cause,
    })
  }
  const filename = toFilename(input.filename)
  const cid = toCid(input.cid, filename)
  const type = toContentType(input.contentType, filename) ?? (await guessType(filename, source))
  // Without a charset, text is read as ASCII.
  const lacksCharset = typeof source === 'string' && /^text\/(?!.*charset=)/i.test(type)
  return {
    filename,
    contentType: lacksCharset ? `${type}; charset=utf-8` : type,
    content,
    ...(cid !== undefined && { cid }),
  }
}

function toCid(input: unknown, filename: string): string | undefined {
  if (unlessAbsent(input) === undefined) return undefined
  const cid = typeof input === 'string' ? CID.exec(input)?.[1] : undefined
  if (cid !== undefined) return cid
  throw attachmentError(
    `${show(input)} is no cid for ${show(filename)}. Use letters, digits, dots and hyphens.`,
  )
}

function toContentType(input: unknown, filename: string): string | undefined {
  // An upload of an unknown kind has '' as its type.
  if (unlessAbsent(input) === undefined) return undefined
  const type = typeof input === 'string' ? input.trim().replace(/;$/, '').trimEnd() : ''
  if (CONTENT_TYPE.test(type)) return type
  throw attachmentError(
    `${show(input)} is no content type for ${show(filename)}. Write one like 'application/pdf'.`,
  )
}

async function guessType(filename: string, source: unknown): Promise<string> {
  let type = filename.includes('.') ? (await mimeTypes()).detectMimeType(filename) : UNKNOWN_TYPE
  if (type === UNKNOWN_TYPE && source instanceof Blob && CONTENT_TYPE.test(source.type)) type = source.type
  // MIME lets neither be encoded, so a file with such a name would be changed or dropped on its way.
  return /^(?:message|multipart)\//.test(type) ? UNKNOWN_TYPE : type
}

async function readContent(source: unknown, countBytes: CountBytes): Promise<Uint8Array> {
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

async function readStream(stream: AsyncIterable<unknown>, countBytes: CountBytes): Promise<Uint8Array> {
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

export function attachmentError(message: string, options?: ErrorOptions): MailError {
  return new MailError('E_MAIL_ATTACHMENT_INVALID', message, options)
}
