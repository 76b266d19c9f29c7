import type { HeadObjectOutput } from '@aws-sdk/client-s3'
import { contentTypeOf } from '../../content-types.ts'
import type { DriverWriteOptions, Visibility } from '../../contract.ts'
import { encodePath } from '../../paths.ts'
import type { Connection } from './connection.ts'
import { assemble, MIB, partSizeFor, SERVER_SIDE_PATIENCE, unlessAborted } from './multipart.ts'
import type { ObjectParams, PartSender } from './multipart.ts'
import { partsOf, type Part } from './parts.ts'

export interface Target {
  readonly path: string
  readonly key: string
}

const UPLOAD_PART = 8 * MIB
/** Far below the 5 GB at which S3 refuses a plain copy, because parts are copied side by side. */
const COPY_PART = 128 * MIB
const CONCURRENCY = 4
/** The bytes that earn a request one more `timeout`. */
const BYTES_PER_TIMEOUT = 2 * MIB

/** Private is S3's default, and a bucket with ACLs disabled refuses to be told so. */
export const aclFor = (visibility: Visibility | undefined) =>
  visibility === 'public' ? ('public-read' as const) : undefined

export async function upload(
  connection: Connection,
  { path, key }: Target,
  content: Uint8Array | AsyncIterable<Uint8Array>,
  { contentType, cacheControl, visibility, size, onProgress }: DriverWriteOptions,
  stop: AbortController,
): Promise<void> {
  const object = {
    Bucket: connection.bucket,
    Key: key,
    ContentType: contentType,
    CacheControl: cacheControl,
    ACL: aclFor(visibility),
  }
  const optionsFor = ({ length }: Uint8Array) => ({
    action: 'write',
    path,
    signal: stop.signal,
    patience: 1 + length / BYTES_PER_TIMEOUT,
  })
  const partSize = partSizeFor(path, size, UPLOAD_PART)
  const parts = partsOf(content, partSize)
  const first = (await unlessAborted(stop.signal, () => parts.next())).value as Part
  if (first.isLast) {
    const Body = first.bytes
    await connection.request(optionsFor(Body), (s3, http) => s3.putObject({ ...object, Body }, http))
    return onProgress?.(Body.length)
  }

  let loaded = 0
  const sender =
    (part: Part): PartSender =>
    async (params) => {
      const Body = part.bytes
      const { ETag } = await connection.request(optionsFor(Body), (s3, http) =>
        s3.uploadPart({ ...params, Body }, http),
      )
      part.release()
      onProgress?.((loaded += Body.length))
      return ETag
    }
  async function* senders() {
    yield sender(first)
    for await (const part of parts) yield sender(part)
  }
  const concurrency = partSize > 4 * UPLOAD_PART ? 2 : CONCURRENCY
  await assemble(connection, { path, object, parts: senders(), concurrency, stop })
}

export async function copy(
  connection: Connection,
  from: Target & { readonly head: HeadObjectOutput },
  to: Target,
  visibility: Visibility,
  stop: AbortController,
): Promise<void> {
  const { head } = from
  const size = head.ContentLength ?? 0
  // A type that came from the extension follows the extension, as it does on a local disk.
  const wasImplied = head.ContentType === (await contentTypeOf(from.path))
  const ContentType = wasImplied ? await contentTypeOf(to.path) : head.ContentType
  const { CacheControl, ContentDisposition, ContentEncoding, ContentLanguage, Metadata } = head
  const headers = {
    ContentType,
    CacheControl,
    ContentDisposition,
    ContentEncoding,
    ContentLanguage,
    Metadata,
  }
  const target = { Bucket: connection.bucket, Key: to.key, ACL: aclFor(visibility) }
  const CopySource = `${connection.bucket}/${encodePath(from.key)}`
  const options = { action: 'copy', path: from.path, signal: stop.signal, patience: SERVER_SIDE_PATIENCE }

  if (size <= COPY_PART) {
    const changes = ContentType !== head.ContentType && { ...headers, MetadataDirective: 'REPLACE' as const }
    await connection.request(options, (s3, http) =>
      s3.copyObject({ ...target, CopySource, ...changes }, http),
    )
    return
  }

  const partSize = partSizeFor(to.path, size, COPY_PART)
  function* senders(): Generator<PartSender> {
    for (let start = 0; start < size; start += partSize) {
      const CopySourceRange = `bytes=${start}-${Math.min(start + partSize, size) - 1}`
      // The ETag keeps parts of two versions from being joined.
      const source = { CopySource, CopySourceRange, CopySourceIfMatch: head.ETag }
      yield async (params) => {
        const answer = await connection.request(options, (s3, http) =>
          s3.uploadPartCopy({ ...params, ...source }, http),
        )
        return answer.CopyPartResult?.ETag
      }
    }
  }
  const object: ObjectParams = { ...target, ...headers }
  await assemble(connection, { path: to.path, object, parts: senders(), concurrency: CONCURRENCY, stop })
}
