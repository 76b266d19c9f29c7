import type { Readable } from 'node:stream'
import { types } from 'node:util'
import { invalidArgument, isThenable, messageOf, show, waitFor } from '@facade/core/support'
import { abortedError, StorageError } from '../errors.ts'
import { checkCount } from './checks.ts'

/** What can be stored. A string is stored as UTF-8, and a Node stream is an `AsyncIterable`. */
export type Content =
  | string
  | ArrayBuffer
  | ArrayBufferView
  | Blob
  | ReadableStream<Uint8Array>
  | AsyncIterable<Uint8Array | string>

/** Content in the form that drivers take. */
export interface Source {
  readonly content: Uint8Array | AsyncIterable<Uint8Array>
  readonly size: number | undefined
  /** Cancels a stream that will not be read to its end. */
  discard(): void
}

interface Reader {
  next(): Promise<{ done?: boolean | undefined; value?: unknown }>
  cancel(): unknown
  readonly encoding?: BufferEncoding | null
}

const ignore = () => {}

export function isBlob(value: unknown): value is Blob {
  // Not `instanceof`: form parsers and jsdom have their own classes.
  const { stream, size } = Object(value) as Partial<Blob>
  return typeof stream === 'function' && typeof size === 'number'
}

/** Call this before any `await`: a Node stream that fails while nobody listens ends the process. */
export function toSource(content: Content, expectedSize?: number, signal?: AbortSignal): Source {
  const bytes = toBytes(content)
  if (bytes) {
    checkCount('size', expectedSize)
    if (expectedSize !== undefined && expectedSize !== bytes.length) throw wrongSizeError(expectedSize)
    return { content: bytes, size: bytes.length, discard: ignore }
  }
  const size = expectedSize ?? (isBlob(content) ? content.size : undefined)
  const reader = readerOf(isBlob(content) ? content.stream() : content)
  return {
    content: chunksOf(reader, size, signal),
    size,
    // Not awaited: a source that has stalled may never finish cancelling.
    discard: () => void (async () => reader.cancel())().catch(ignore),
  }
}

function toBytes(value: unknown, encoding?: BufferEncoding | null): Uint8Array | undefined {
  if (typeof value === 'string') {
    if (value.isWellFormed()) return Buffer.from(value, encoding ?? 'utf8')
    throw invalidArgument(
      'The text has half of a surrogate pair, which UTF-8 cannot hold. Was it cut in mid-emoji? toWellFormed() mends it.',
    )
  }
  if (ArrayBuffer.isView(value)) return Buffer.from(value.buffer, value.byteOffset, value.byteLength)
  return types.isAnyArrayBuffer(value) ? Buffer.from(value) : undefined
}

function readerOf(content: unknown): Reader {
  const stream = Object(content) as Partial<Readable & ReadableStream>
  if (typeof stream.getReader === 'function') return webReader(stream as ReadableStream)
  if (typeof stream[Symbol.asyncIterator] !== 'function') {
    const hint = isThenable(content) ? 'Await it first.' : 'For data, use JSON.stringify().'
    const kind = Object.prototype.toString.call(content).slice(8, -1)
    throw invalidArgument(`Content must be a string, bytes, a Blob or a stream, not ${kind}. ${hint}`)
  }
  if (typeof stream.pipe === 'function') return nodeReader(stream as Readable)
  const iterator = (content as AsyncIterable<unknown>)[Symbol.asyncIterator]()
  return { next: () => iterator.next(), cancel: () => iterator.return?.() }
}

function webReader(stream: ReadableStream): Reader {
  const { Readable } = process.getBuiltinModule('node:stream')
  if (stream.locked || Readable.isDisturbed(stream as never)) throw alreadyReadError()
  const reader = stream.getReader()
  return { next: () => reader.read(), cancel: () => reader.cancel() }
}

function nodeReader(stream: Readable): Reader {
  // One that was read while paused may have had its bytes put back, as libraries that detect a file type do.
  if (stream.readableEnded || (stream.readableFlowing && stream.readableDidRead)) throw alreadyReadError()
  // The iterator reports the error when it is read.
  stream.on('error', ignore)
  // Keeps the stream paused until then: with a `data` listener or a pipe, we would miss its first chunks.
  stream.on('readable', ignore)
  const iterator = stream[Symbol.asyncIterator]()
  return {
    async next() {
      const result = await iterator.next()
      if (result.done && isFormFile(stream) && stream.truncated)
        throw new Error("It was cut off at the form parser's size limit.")
      if (result.done) throwIfCutOff(stream)
      return result
    },
    cancel: () => (isHttpRequest(stream) || isFormFile(stream) ? drain(stream) : stream.destroy()),
    encoding: stream.readableEncoding,
  }
}

/** An HTTP/2 request whose client hangs up before it is read ends with no error, and is only marked. */
export function throwIfCutOff(stream: Readable): void {
  if (isHttpRequest(stream) && 'aborted' in stream && stream.aborted === true)
    throw new Error('The client hung up.')
}

function isHttpRequest(stream: Readable): boolean {
  return 'httpVersion' in stream && 'method' in stream && typeof stream.method === 'string'
}

/** A file from busboy or `@fastify/multipart`. At the size limit it ends with no error, and is only marked. */
function isFormFile(stream: Readable): stream is Readable & { truncated: boolean } {
  return 'truncated' in stream && typeof stream.truncated === 'boolean'
}

/** A request that is destroyed or left half read, or a file in it, would cut off or block its connection. */
function drain(stream: Readable): void {
  stream.removeAllListeners('readable').resume()
}

async function* chunksOf(reader: Reader, size: number | undefined, signal: AbortSignal | undefined) {
  let received = 0
  for (;;) {
    const { done, value } = await nextOf(reader, signal)
    if (done) break
    const chunk = toBytes(value, reader.encoding)
    if (!chunk) throw invalidArgument(`A stream must give bytes or strings, not ${show(typeof value)}.`)
    received += chunk.length
    if (size !== undefined && received > size) throw wrongSizeError(size)
    yield chunk
  }
  if (size !== undefined && received < size) throw wrongSizeError(size)
}

/** The signal also ends the wait for a source that has stalled. */
async function nextOf(reader: Reader, signal: AbortSignal | undefined): ReturnType<Reader['next']> {
  try {
    signal?.throwIfAborted()
    return await waitFor(reader.next(), { signal })
  } catch (cause) {
    if (signal?.aborted) throw abortedError(signal)
    throw new StorageError(
      'E_STORAGE_SOURCE_FAILED',
      `The stream to be stored failed, so nothing was changed: ${messageOf(cause)}`,
      { cause },
    )
  }
}

function wrongSizeError(size: number): StorageError {
  return new StorageError(
    'E_STORAGE_SOURCE_FAILED',
    `The content does not have the ${size} bytes that were announced, so nothing was changed.`,
  )
}

function alreadyReadError(): Error {
  return invalidArgument(
    'The stream has already been read, perhaps by a body parser or an earlier attempt. Give a new one.',
  )
}
