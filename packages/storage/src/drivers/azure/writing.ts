import { show, sleep } from '@facade/core/support'
import type { DriverWriteOptions, FileInfo } from '../../contract.ts'
import { StorageError } from '../../errors.ts'
import { typeOfCopy } from '../../files/content-types.ts'
import type { Target } from '../object-store/keys.ts'
import { SERVER_SIDE_TIMEOUT_FACTOR } from '../object-store/requests.ts'
import { sendParts, uploadWith, type Uploader } from '../object-store/uploads.ts'
import { paramsFor } from './attributes.ts'
import type { Connection } from './connection.ts'

/** All block ids of a blob must have one length. This is the SDK's, whose unfinished blocks may still be there. */
const BLOCK_ID_LENGTH = 48
const COPY_POLL_INTERVAL = 250

/** Blocks that are never committed show nowhere, and Azure discards them, so a failed upload has nothing to undo. */
export function upload(
  connection: Connection,
  target: Target,
  content: Uint8Array | AsyncIterable<Uint8Array>,
  options: DriverWriteOptions,
  stop: AbortController,
): Promise<void> {
  const params = paramsFor(options, options.contentType)
  const uploader: Uploader<string, string> = {
    sendWhole: (bytes, request) =>
      connection.requestBlob(target, request, (blob, http) =>
        blob.upload(bytes, bytes.length, { ...params, ...http }),
      ),
    async sendPart(bytes, id, request) {
      await connection.requestBlob(target, request, (blob, http) =>
        blob.stageBlock(id, bytes, bytes.length, http),
      )
      return id
    },
    async sendInParts(queue) {
      // Random, so that two uploads to one path cannot commit each other's blocks.
      const uploadId = crypto.randomUUID()
      const ids = await sendParts(queue, (number) =>
        btoa(uploadId + String(number).padStart(BLOCK_ID_LENGTH - uploadId.length, '0')),
      )
      const request = { action: 'write', isChange: true, timeoutFactor: SERVER_SIDE_TIMEOUT_FACTOR }
      await connection.requestBlob(target, request, (blob, http) =>
        blob.commitBlockList(ids, { ...params, ...http }),
      )
    },
  }
  return uploadWith(uploader, target.path, content, options, stop)
}

/** Azure copies the headers and the metadata with the bytes, but not the tier. */
export async function copy(
  connection: Connection,
  { from, to, original, signal }: { from: Target; to: Target; original: FileInfo; signal: AbortSignal },
): Promise<void> {
  const request = { action: 'copy', path: from.path, isChange: true, signal }
  const copied = await connection.request(
    { ...request, timeoutFactor: SERVER_SIDE_TIMEOUT_FACTOR },
    async ({ container }, http) => {
      const [source, blob] = [container.getBlobClient(from.key), container.getBlobClient(to.key)]
      // The poller that this returns would ignore the signal, and never end for a copy that was aborted.
      await blob.beginCopyFromURL(source.url, { ...http, tier: original.storageClass })
      for (;;) {
        const properties = await blob.getProperties(http)
        if (properties.copyStatus !== 'pending') return properties
        await sleep(COPY_POLL_INTERVAL, { signal: http.abortSignal, clock: 'real' })
      }
    },
  )
  if (copied.copyStatus === 'failed' || copied.copyStatus === 'aborted') {
    const reason = copied.copyStatusDescription ?? copied.copyStatus
    throw new StorageError(
      'E_STORAGE_FAILED',
      `Azure did not finish copying ${show(from.path)} (${reason}). Try again.`,
    )
  }

  const contentType = await typeOfCopy(original.contentType, from.path, to.path)
  if (contentType === original.contentType) return
  // Headers that this request leaves out are cleared.
  const headers = {
    ...paramsFor(original, contentType).blobHTTPHeaders,
    blobContentLanguage: copied.contentLanguage,
    blobContentMD5: copied.contentMD5,
  }
  await connection.requestBlob(to, request, (blob, http) => blob.setHTTPHeaders(headers, http))
}
