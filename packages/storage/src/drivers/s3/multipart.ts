import type { CompletedPart, CreateMultipartUploadRequest } from '@aws-sdk/client-s3'
import { report, show, waitFor } from '@facade/core/support'
import { hasCode, StorageError, throwIfAborted } from '../../errors.ts'
import { multipartEtag } from './checksums.ts'
import type { Connection } from './connection.ts'
import { failedWith } from './errors.ts'

export const MIB = 1024 ** 2
export const CONCURRENCY = 4
const MAX_PARTS = 10_000
const MAX_PART_BYTES = 5 * 1024 * MIB
/** S3 can take minutes to join parts or to copy them. */
export const SERVER_SIDE_TIMEOUT_FACTOR = 10

export type ObjectParams = CreateMultipartUploadRequest & { Key: string }
export type PartParams = { Bucket: string; Key: string; UploadId: string; PartNumber: number }
/** Sends one part, and gives its ETag. */
export type PartSender = (params: PartParams) => Promise<string | undefined>

/** All parts but the last have one size, which some services require. */
export function partSizeFor(path: string, size: number | undefined, minSize: number): number {
  const partSize = Math.max(minSize, Math.ceil((size ?? 0) / MAX_PARTS / MIB) * MIB)
  if (partSize <= MAX_PART_BYTES) return partSize
  throw new StorageError('E_FILE_TOO_LARGE', `${show(path)} is larger than S3 permits. Split it up.`)
}

export interface Multipart {
  readonly path: string
  readonly object: ObjectParams
  readonly parts: AsyncIterator<PartSender> | Iterator<PartSender>
  readonly concurrency: number
  readonly stop: AbortController
  /** Runs once every part is sent. If it throws, the upload is aborted. */
  readonly verify?: () => Promise<void>
}

/** Makes an object of parts. On any failure the upload is aborted, so that no part is left to pay for. */
export async function uploadMultipart(connection: Connection, multipart: Multipart): Promise<void> {
  const { path, object, stop } = multipart
  const operation = { action: 'write', path }
  throwIfAborted(stop.signal)
  // Not cancelled by the signal: only the answer tells which upload there is to abort.
  const { UploadId } = await connection.request(operation, (s3, http) =>
    s3.createMultipartUpload(object, http),
  )
  const upload = { Bucket: connection.bucket, Key: object.Key, UploadId: UploadId! }

  let Parts: CompletedPart[]
  try {
    Parts = await sendParts(upload, multipart)
    await multipart.verify?.()
  } catch (error) {
    await abort(connection, path, upload)
    throw error
  }
  try {
    await connection.request(
      { ...operation, isChange: true, timeoutFactor: SERVER_SIDE_TIMEOUT_FACTOR },
      (s3, http) => s3.completeMultipartUpload({ ...upload, MultipartUpload: { Parts } }, http),
    )
  } catch (error) {
    const wasOpen = (await abort(connection, path, upload)) !== 'gone' && !failedWith(error, 'NoSuchUpload')
    // A request whose reply was lost may have joined the parts. The ETag alone could be that of an older file.
    if (
      wasOpen ||
      !hasCode(error, 'E_STORAGE_UNAVAILABLE') ||
      !(await isMadeOf(connection, multipart, Parts))
    )
      throw error
  }
}

/** Says `'gone'` if there was no such upload any more. */
async function abort(
  connection: Connection,
  path: string,
  upload: Omit<PartParams, 'PartNumber'>,
): Promise<'gone' | undefined> {
  try {
    await connection.request({ action: 'write', path }, (s3, http) => s3.abortMultipartUpload(upload, http))
  } catch (error) {
    if (failedWith(error, 'NoSuchUpload')) return 'gone'
    report('An unfinished upload may be left in the bucket.', error, upload)
  }
  return undefined
}

async function isMadeOf(
  connection: Connection,
  { path, object }: Multipart,
  parts: CompletedPart[],
): Promise<boolean> {
  const head = await connection
    .request({ action: 'look up', path }, (s3, http) =>
      s3.headObject({ Bucket: connection.bucket, Key: object.Key }, http),
    )
    .catch(() => undefined)
  return head?.ETag !== undefined && head.ETag === multipartEtag(parts.map(({ ETag }) => ETag ?? ''))
}

async function sendParts(
  upload: Omit<PartParams, 'PartNumber'>,
  { path, parts, concurrency, stop }: Multipart,
): Promise<CompletedPart[]> {
  const { signal } = stop
  const completed: CompletedPart[] = []
  const sending = new Set<Promise<void>>()
  let failure: { error: unknown } | undefined
  const fail = (error: unknown) => {
    failure ??= { error }
    stop.abort(error)
  }

  try {
    for (let PartNumber = 1; ; PartNumber++) {
      if (sending.size >= concurrency) await Promise.race(sending)
      const next = await unlessAborted(signal, () => parts.next())
      if (next.done) break
      if (PartNumber > MAX_PARTS) throw tooManyPartsError(path)
      const part: Promise<void> = next
        .value({ ...upload, PartNumber })
        .then((ETag) => void (completed[PartNumber - 1] = { PartNumber, ETag }), fail)
        .finally(() => sending.delete(part))
      sending.add(part)
    }
  } catch (error) {
    fail(error)
  }
  await Promise.all(sending)
  if (failure) throw failure.error
  throwIfAborted(signal)
  return completed
}

/** A failed part must end the upload also while the source has nothing more to give. */
export async function unlessAborted<Value>(signal: AbortSignal, get: () => Value): Promise<Awaited<Value>> {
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
