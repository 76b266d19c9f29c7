import { FileNotFoundError, StorageError } from '../../errors.ts'
import { UNPRINTABLE } from '../../files/paths.ts'
import { contentMd5 } from './checksums.ts'
import type { Connection } from './connection.ts'
import type { Keys } from './keys.ts'

const MAX_KEYS_PER_DELETE = 1000

export interface DeleteFailure {
  readonly path: string
  readonly cause: unknown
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

/** Returns the keys that S3 refused, which it lists in a 200 response. A request that fails throws. */
export async function deleteMany(
  connection: Connection,
  keys: Keys,
  all: string[],
): Promise<DeleteFailure[]> {
  const failures: DeleteFailure[] = []
  // XML cannot hold an unprintable key, and some services trim spaces from one and so delete another object.
  const needsOwnRequest = (key: string) => UNPRINTABLE.test(key) || key.trim() !== key
  for (const key of all.filter(needsOwnRequest)) {
    const path = keys.relative(key)
    await deleteOne(connection, path, key).catch((cause: unknown) => {
      if (!(cause instanceof StorageError) || cause.code !== 'E_STORAGE_DENIED') throw cause
      failures.push({ path, cause })
    })
  }

  const batchable = all.filter((key) => !needsOwnRequest(key))
  for (let start = 0; start < batchable.length; start += MAX_KEYS_PER_DELETE) {
    const Objects = batchable.slice(start, start + MAX_KEYS_PER_DELETE).map((Key) => ({ Key }))
    const { sdk } = await connection.load()
    const command = new sdk.DeleteObjectsCommand({
      Bucket: connection.bucket,
      Delete: { Objects, Quiet: true },
    })
    command.middlewareStack.add((next) => (args) => next(withContentMd5(args)), { step: 'build' })
    const { Errors = [] } = await connection.request(
      { action: 'delete from', path: '', timeoutFactor: 4 },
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
