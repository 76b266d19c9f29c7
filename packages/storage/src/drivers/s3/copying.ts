import type { HeadObjectOutput } from '@aws-sdk/client-s3'
import { show } from '@facade/core/support'
import type { Visibility } from '../../contract.ts'
import { FileNotFoundError, StorageError } from '../../errors.ts'
import { contentTypeOf } from '../../files/content-types.ts'
import { encodePath } from '../../files/paths.ts'
import type { Connection } from './connection.ts'
import type { Target } from './keys.ts'
import {
  CONCURRENCY,
  MIB,
  partSizeFor,
  SERVER_SIDE_TIMEOUT_FACTOR,
  uploadMultipart,
  type PartSender,
} from './multipart.ts'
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
  readonly stop: AbortController
}

export async function copy(
  connection: Connection,
  reader: Reader,
  { from, to, visibility, stop }: CopyRequest,
  maxSingleCopyBytes = MAX_SINGLE_COPY_BYTES,
): Promise<void> {
  const head = await reader.head(from)
  if (!head) throw new FileNotFoundError(from.path)
  const size = head.ContentLength ?? 0
  const target = { Bucket: connection.bucket, Key: to.key, ACL: aclFor(visibility) }
  const object = { ...target, ...(await headersFor(head, from.path, to.path)) }
  const CopySource = `${connection.bucket}/${encodePath(from.key)}`
  const options = {
    action: 'copy',
    path: from.path,
    signal: stop.signal,
    timeoutFactor: SERVER_SIDE_TIMEOUT_FACTOR,
  }

  if (size <= maxSingleCopyBytes) {
    const params =
      object.ContentType === head.ContentType ? target : { ...object, MetadataDirective: 'REPLACE' as const }
    await connection.request(options, (s3, http) => s3.copyObject({ ...params, CopySource }, http))
    return
  }

  if (UNSAFE_IN_COPY_SOURCE.test(from.key)) {
    const { info, body } = await reader.open(from)
    return upload(connection, to.path, object, body, info, stop).finally(() => body.destroy())
  }

  const partSize = partSizeFor(to.path, size, Math.min(COPY_PART_BYTES, maxSingleCopyBytes))
  const CopySourceIfMatch = head.ETag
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

/** A type that came from the extension follows the extension, as it does on a local disk. */
async function headersFor(head: HeadObjectOutput, from: string, to: string) {
  const isTypeOfExtension = head.ContentType === (await contentTypeOf(from))
  const ContentType = isTypeOfExtension ? await contentTypeOf(to) : head.ContentType
  const { CacheControl, ContentDisposition, ContentEncoding, ContentLanguage, Metadata } = head
  return { ContentType, CacheControl, ContentDisposition, ContentEncoding, ContentLanguage, Metadata }
}
