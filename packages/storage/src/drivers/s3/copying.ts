import { show } from '@facade/core/support'
import type { FileAttributes, FileInfo, Visibility } from '../../contract.ts'
import { FileNotFoundError, StorageError, throwIfAborted } from '../../errors.ts'
import { inheritedAttributes } from '../../files/attributes.ts'
import { typeOfCopy } from '../../files/content-types.ts'
import { encodePath } from '../../files/paths.ts'
import type { Target } from '../object-store/keys.ts'
import { SERVER_SIDE_TIMEOUT_FACTOR } from '../object-store/requests.ts'
import { CONCURRENCY, MIB, partSizeFor } from '../object-store/uploads.ts'
import { infoOf, paramsFor, placementFor } from './attributes.ts'
import type { Connection } from './connection.ts'
import { isNotImplemented } from './errors.ts'
import { uploadMultipart, type ObjectParams, type PartSender } from './multipart.ts'
import type { Reader } from './reading.ts'
import { aclFor, upload } from './writing.ts'

const MAX_SINGLE_COPY_BYTES = 5e9
const COPY_PART_BYTES = 256 * MIB
/** Ceph decodes the source of a part twice, and so would copy from `A` when it is asked for `%41`. */
const UNSAFE_IN_COPY_SOURCE = /[%?]/

export interface CopyRequest {
  readonly from: Target
  readonly to: Target
  readonly visibility: Visibility
  readonly defaultAttributes?: FileAttributes | undefined
  readonly stop: AbortController
}

export async function copy(
  connection: Connection,
  reader: Reader,
  request: CopyRequest,
  maxSingleCopyBytes = MAX_SINGLE_COPY_BYTES,
): Promise<void> {
  const { from, to, visibility, defaultAttributes, stop } = request
  const head = await reader.head(from)
  if (!head) throw new FileNotFoundError(from.path)
  const original = infoOf(head)
  const attributes = inheritedAttributes(original, defaultAttributes)
  const target = { Bucket: connection.bucket, Key: to.key, ACL: aclFor(visibility) }
  const ContentType = await typeOfCopy(head.ContentType, from.path, to.path)
  const object = { ...target, ...paramsFor(attributes), ContentType, ContentLanguage: head.ContentLanguage }
  const isLarge = original.size > maxSingleCopyBytes

  try {
    if (!isLarge) {
      // A service that gives no length may be hiding the `Content-Encoding`, which new headers would then lose.
      const keepsHeaders = ContentType === head.ContentType || Number.isNaN(original.size)
      const params = keepsHeaders
        ? { ...target, ...placementFor(attributes) }
        : { ...object, MetadataDirective: 'REPLACE' as const }
      const { CopySource, options } = sourceOf(connection, request)
      const answer = await connection.request({ ...options, isChange: true }, (s3, http) =>
        s3.copyObject({ ...params, CopySource }, http),
      )
      // Ceph takes a request to encrypt a copy, and then does not.
      if (!attributes.encryption || original.encryption || answer.ServerSideEncryption) return
    } else if (!UNSAFE_IN_COPY_SOURCE.test(from.key)) {
      const partSize = partSizeFor(to.path, original.size, Math.min(COPY_PART_BYTES, maxSingleCopyBytes))
      return await copyParts(connection, reader, request, object, original, partSize)
    }
  } catch (error) {
    // Google copies no parts, and Ceph no encrypted object.
    if (!isNotImplemented(error)) throw error
  }

  const { info, body } = await reader.open(from)
  const size = Number.isNaN(info.size) ? undefined : info.size
  return upload(connection, to.path, object, body, { size }, stop).finally(() => body.destroy())
}

function sourceOf(connection: Connection, { from, stop }: CopyRequest) {
  return {
    CopySource: `${connection.bucket}/${encodePath(from.key)}`,
    options: {
      action: 'copy',
      path: from.path,
      signal: stop.signal,
      timeoutFactor: SERVER_SIDE_TIMEOUT_FACTOR,
    },
  }
}

async function copyParts(
  connection: Connection,
  reader: Reader,
  request: CopyRequest,
  object: ObjectParams,
  { size, etag: CopySourceIfMatch }: FileInfo,
  partSize: number,
): Promise<void> {
  // A part that fails aborts its controller, and the copy must still be able to go on in another way.
  const stop = new AbortController()
  request.stop.signal.addEventListener('abort', () => stop.abort(request.stop.signal.reason))
  throwIfAborted(request.stop.signal)
  const { from, to } = request
  const { CopySource, options } = sourceOf(connection, { ...request, stop })
  function* senders(): Generator<PartSender> {
    for (let start = 0; start < size; start += partSize) {
      const CopySourceRange = `bytes=${start}-${Math.min(start + partSize, size) - 1}`
      yield async (params) => {
        const answer = await connection.request(options, (s3, http) =>
          s3.uploadPartCopy({ ...params, CopySource, CopySourceRange, CopySourceIfMatch }, http),
        )
        return answer.CopyPartResult?.ETag
      }
    }
  }
  // Parts of two versions must not be joined, and Ceph ignores the condition on each part.
  async function verify(): Promise<void> {
    if ((await reader.head(from))?.ETag === CopySourceIfMatch) return
    throw new StorageError('E_STORAGE_FAILED', `${show(from.path)} changed while it was copied. Try again.`)
  }
  await uploadMultipart(connection, {
    path: to.path,
    object,
    parts: senders(),
    concurrency: CONCURRENCY,
    stop,
    verify,
  })
}
