import type { _Object } from '@aws-sdk/client-s3'
import { FileNotFoundError, StorageError } from '../../errors.ts'
import { UNPRINTABLE } from '../../paths.ts'
import { contentMd5 } from './checksums.ts'
import type { Connection } from './connection.ts'
import type { Keys } from './keys.ts'

const MOST_KEYS_PER_DELETE = 1000

export interface Page {
  readonly objects: (_Object & { Key: string })[]
  readonly prefixes: string[]
}

export interface DeleteFailure {
  readonly path: string
  readonly cause: unknown
}

export async function* pagesOf(
  connection: Connection,
  directory: string,
  Prefix: string,
  Delimiter?: '/',
): AsyncGenerator<Page, void, undefined> {
  // Encoded, because one key with a control character would make the whole page invalid XML.
  const query = { Bucket: connection.bucket, Prefix, Delimiter, EncodingType: 'url' as const }
  let ContinuationToken: string | undefined
  do {
    const page = await connection.request({ action: 'list', path: directory }, (s3, http) =>
      s3.listObjectsV2({ ...query, ContinuationToken }, http),
    )
    const decode = (text = '') =>
      page.EncodingType === 'url' ? decodeURIComponent(text.replaceAll('+', ' ')) : text
    ContinuationToken = page.IsTruncated ? page.NextContinuationToken : undefined
    if (page.IsTruncated && !ContinuationToken) {
      const message =
        'The service cut a listing short and gave no way to go on. It must support ListObjectsV2.'
      throw new StorageError('E_STORAGE_UNSUPPORTED', message)
    }
    yield {
      objects: (page.Contents ?? []).map((object) => ({ ...object, Key: decode(object.Key) })),
      prefixes: (page.CommonPrefixes ?? []).map((common) => decode(common.Prefix)),
    }
  } while (ContinuationToken)
}

export async function deleteOne(connection: Connection, path: string, Key: string): Promise<void> {
  try {
    await connection.request({ action: 'delete', path }, (s3, http) =>
      s3.deleteObject({ Bucket: connection.bucket, Key }, http),
    )
  } catch (error) {
    // Amazon says nothing of a missing key, but some compatible services do.
    if (!(error instanceof FileNotFoundError)) throw error
  }
}

/** Gives the keys that S3 refused one by one, in an answer that is a 200. A request that fails throws. */
export async function deleteMany(
  connection: Connection,
  keys: Keys,
  all: string[],
): Promise<DeleteFailure[]> {
  const failures: DeleteFailure[] = []
  // XML cannot hold the first kind, and some services trim the second and delete another object.
  const isAwkward = (key: string) => UNPRINTABLE.test(key) || key.trim() !== key
  for (const key of all.filter(isAwkward)) {
    const path = keys.relative(key)
    await deleteOne(connection, path, key).catch((cause: unknown) => {
      if (!(cause instanceof StorageError) || cause.code !== 'E_STORAGE_DENIED') throw cause
      failures.push({ path, cause })
    })
  }

  const plain = all.filter((key) => !isAwkward(key))
  for (let start = 0; start < plain.length; start += MOST_KEYS_PER_DELETE) {
    const Objects = plain.slice(start, start + MOST_KEYS_PER_DELETE).map((Key) => ({ Key }))
    const { sdk } = await connection.load()
    const command = new sdk.DeleteObjectsCommand({
      Bucket: connection.bucket,
      Delete: { Objects, Quiet: true },
    })
    command.middlewareStack.add((next) => (args) => next(withContentMd5(args)), { step: 'build' })
    const { Errors = [] } = await connection.request(
      { action: 'delete from', path: '', patience: 4 },
      (s3, http) => s3.send(command, http),
    )
    for (const { Key = '', Code, Message } of Errors) {
      const cause = new Error([Code, Message].filter(Boolean).join(': '))
      if (Code !== 'NoSuchKey') failures.push({ path: keys.relative(Key), cause })
    }
  }
  return failures
}

/** The SDK now sends a CRC instead, which older compatible services do not take for this request. */
function withContentMd5<Args extends { request: unknown }>(args: Args): Args {
  const { headers, body } = args.request as { headers: Record<string, string>; body: string }
  const checksum = contentMd5(body)
  if (checksum) headers['content-md5'] = checksum
  return args
}
