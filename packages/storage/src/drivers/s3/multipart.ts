import type { CompletedPart, CreateMultipartUploadRequest } from '@aws-sdk/client-s3'
import { report } from '@facade/core/support'
import { hasCode, throwIfAborted } from '../../errors.ts'
import { SERVER_SIDE_TIMEOUT_FACTOR } from '../object-store/requests.ts'
import { sendParts, type PartQueue } from '../object-store/uploads.ts'
import { multipartEtag } from './checksums.ts'
import type { Connection } from './connection.ts'
import { failedWith } from './errors.ts'

export type ObjectParams = CreateMultipartUploadRequest & { Key: string }
export type PartParams = { Bucket: string; Key: string; UploadId: string; PartNumber: number }
/** Sends one part, and gives its ETag. */
export type PartSender = (params: PartParams) => Promise<string | undefined>

export interface Multipart extends PartQueue<PartParams, string | undefined> {
  readonly object: ObjectParams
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
    const etags = await sendParts(multipart, (PartNumber) => ({ ...upload, PartNumber }))
    Parts = etags.map((ETag, index) => ({ PartNumber: index + 1, ETag }))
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
