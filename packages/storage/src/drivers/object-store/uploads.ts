import { show, waitFor } from '@facade/core/support'
import type { DriverWriteOptions } from '../../contract.ts'
import { StorageError, throwIfAborted } from '../../errors.ts'
import { partsOf, type Part } from './parts.ts'
import type { RequestOptions } from './requests.ts'

export const MIB = 1024 ** 2
export const CONCURRENCY = 4
/** The limits of S3, to which Azure's uploads keep too. */
const MAX_PARTS = 10_000
const MAX_PART_BYTES = 5 * 1024 * MIB
const UPLOAD_PART_BYTES = 8 * MIB
/** A request gets one more `timeout` for every so many bytes that it sends. */
const BYTES_PER_TIMEOUT = 2 * MIB

/** The parts of one file. Each is a function that sends it to the `Place` that it is given. */
export interface PartQueue<Place, Receipt> {
  readonly path: string
  readonly parts:
    | AsyncIterator<(place: Place) => Promise<Receipt>>
    | Iterator<(place: Place) => Promise<Receipt>>
  readonly concurrency: number
  readonly stop: AbortController
}

/** The requests by which one service takes a file. */
export interface Uploader<Place, Receipt> {
  sendWhole(bytes: Uint8Array, options: RequestOptions): Promise<unknown>
  sendPart(bytes: Uint8Array, place: Place, options: RequestOptions): Promise<Receipt>
  /** Runs {@link sendParts}, and makes the file of them. */
  sendInParts(queue: PartQueue<Place, Receipt>): Promise<unknown>
}

/** Sends content in one request if it fits into a part, and otherwise in parts. */
export async function uploadWith<Place, Receipt>(
  uploader: Uploader<Place, Receipt>,
  path: string,
  content: Uint8Array | AsyncIterable<Uint8Array>,
  { size, onProgress }: Pick<DriverWriteOptions, 'size' | 'onProgress'>,
  stop: AbortController,
): Promise<void> {
  const optionsFor = ({ length }: Uint8Array) => ({
    action: 'write',
    path,
    signal: stop.signal,
    timeoutFactor: 1 + length / BYTES_PER_TIMEOUT,
  })
  const partSize = partSizeFor(path, size, UPLOAD_PART_BYTES)
  const parts = partsOf(content, partSize)
  const first = (await unlessAborted(stop.signal, () => parts.next())).value as Part
  if (first.isLast) {
    await uploader.sendWhole(first.bytes, { ...optionsFor(first.bytes), isChange: true })
    return onProgress?.(first.bytes.length)
  }

  let loaded = 0
  const sender = (part: Part) => async (place: Place) => {
    const receipt = await uploader.sendPart(part.bytes, place, optionsFor(part.bytes))
    part.release()
    onProgress?.((loaded += part.bytes.length))
    return receipt
  }
  async function* senders() {
    yield sender(first)
    for await (const part of parts) yield sender(part)
  }
  const concurrency = partSize > 4 * UPLOAD_PART_BYTES ? 2 : CONCURRENCY
  await uploader.sendInParts({ path, parts: senders(), concurrency, stop })
}

/** All parts but the last have one size, which some services require. */
export function partSizeFor(path: string, size: number | undefined, minSize: number): number {
  const partSize = Math.max(minSize, Math.ceil((size ?? 0) / MAX_PARTS / MIB) * MIB)
  if (partSize <= MAX_PART_BYTES) return partSize
  throw new StorageError('E_FILE_TOO_LARGE', `${show(path)} is larger than the service permits. Split it up.`)
}

/** Sends the parts, several at a time, and returns their receipts in order. `placeOf` gets numbers from 1. */
export async function sendParts<Place, Receipt>(
  { path, parts, concurrency, stop }: PartQueue<Place, Receipt>,
  placeOf: (number: number) => Place,
): Promise<Receipt[]> {
  const { signal } = stop
  const receipts: Receipt[] = []
  const sending = new Set<Promise<void>>()
  let failure: { error: unknown } | undefined
  const fail = (error: unknown) => {
    failure ??= { error }
    stop.abort(error)
  }

  try {
    for (let number = 1; ; number++) {
      if (sending.size >= concurrency) await Promise.race(sending)
      const next = await unlessAborted(signal, () => parts.next())
      if (next.done) break
      if (number > MAX_PARTS) throw tooManyPartsError(path)
      const part: Promise<void> = next
        .value(placeOf(number))
        .then((receipt) => void (receipts[number - 1] = receipt), fail)
        .finally(() => sending.delete(part))
      sending.add(part)
    }
  } catch (error) {
    fail(error)
  }
  await Promise.all(sending)
  if (failure) throw failure.error
  throwIfAborted(signal)
  return receipts
}

/** A failed part must end the upload also while the source has nothing more to give. */
async function unlessAborted<Value>(signal: AbortSignal, get: () => Value): Promise<Awaited<Value>> {
  throwIfAborted(signal)
  try {
    return await waitFor(Promise.resolve(get()), { signal })
  } catch (error) {
    throwIfAborted(signal)
    throw error
  }
}

function tooManyPartsError(path: string): StorageError {
  return new StorageError(
    'E_FILE_TOO_LARGE',
    `The stream for ${show(path)} needs more than ${MAX_PARTS} parts. Give put() its size, and it takes larger ones.`,
  )
}
