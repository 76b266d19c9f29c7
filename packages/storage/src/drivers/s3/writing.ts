import type { DriverWriteOptions, Visibility } from '../../contract.ts'
import { withChecksumIfNeeded } from './checksums.ts'
import type { Connection } from './connection.ts'
import { assemble, CONCURRENCY, MIB, partSizeFor, unlessAborted } from './multipart.ts'
import type { ObjectParams, PartSender } from './multipart.ts'
import { partsOf, type Part } from './parts.ts'

export interface Target {
  readonly path: string
  readonly key: string
}

const UPLOAD_PART = 8 * MIB
/** The bytes that earn a request one more `timeout`. */
const BYTES_PER_TIMEOUT = 2 * MIB

/** Private is S3's default, and a bucket with ACLs disabled refuses to be told so. */
export const aclFor = (visibility: Visibility | undefined) =>
  visibility === 'public' ? ('public-read' as const) : undefined

export async function upload(
  connection: Connection,
  path: string,
  object: ObjectParams,
  content: Uint8Array | AsyncIterable<Uint8Array>,
  { size, onProgress }: Pick<DriverWriteOptions, 'size' | 'onProgress'>,
  stop: AbortController,
): Promise<void> {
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
    await withChecksumIfNeeded(connection, Body, (payload) =>
      connection.request(optionsFor(Body), (s3, http) => s3.putObject({ ...object, ...payload }, http)),
    )
    return onProgress?.(Body.length)
  }

  let loaded = 0
  const sender =
    (part: Part): PartSender =>
    async (params) => {
      const Body = part.bytes
      const { ETag } = await withChecksumIfNeeded(connection, Body, (payload) =>
        connection.request(optionsFor(Body), (s3, http) => s3.uploadPart({ ...params, ...payload }, http)),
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
