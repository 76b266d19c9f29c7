import type { DriverWriteOptions, Visibility } from '../../contract.ts'
import { uploadWith, type Uploader } from '../object-store/uploads.ts'
import { withChecksumIfNeeded } from './checksums.ts'
import type { Connection } from './connection.ts'
import { uploadMultipart, type ObjectParams, type PartParams } from './multipart.ts'

/** Private is S3's default, and a bucket with ACLs disabled refuses a request that names it. */
export const aclFor = (visibility: Visibility | undefined) =>
  visibility === 'public' ? ('public-read' as const) : undefined

export function upload(
  connection: Connection,
  path: string,
  object: ObjectParams,
  content: Uint8Array | AsyncIterable<Uint8Array>,
  options: Pick<DriverWriteOptions, 'size' | 'onProgress'>,
  stop: AbortController,
): Promise<void> {
  const uploader: Uploader<PartParams, string | undefined> = {
    sendWhole: (bytes, request) =>
      withChecksumIfNeeded(connection, bytes, (payload) =>
        connection.request(request, (s3, http) => s3.putObject({ ...object, ...payload }, http)),
      ),
    async sendPart(bytes, params, request) {
      const { ETag } = await withChecksumIfNeeded(connection, bytes, (payload) =>
        connection.request(request, (s3, http) => s3.uploadPart({ ...params, ...payload }, http)),
      )
      return ETag
    },
    sendInParts: (queue) => uploadMultipart(connection, { ...queue, object }),
  }
  return uploadWith(uploader, path, content, options, stop)
}
