import { UNPRINTABLE } from '../../files/paths.ts'
import { deleteEach, type DeleteFailure } from '../object-store/deleting.ts'
import type { Keys, Target } from '../object-store/keys.ts'
import { contentMd5 } from './checksums.ts'
import type { Connection } from './connection.ts'
import { failedWith, isNotImplemented } from './errors.ts'

const MAX_KEYS_PER_DELETE = 1000

/** The connections whose service has no bulk delete, such as Google's. */
const lacksBulkDelete = new WeakSet<Connection>()

export async function deleteOne(connection: Connection, { path, key: Key }: Target): Promise<void> {
  try {
    await connection.request({ action: 'delete', path, isChange: true }, (s3, http) =>
      s3.deleteObject({ Bucket: connection.bucket, Key }, http),
    )
  } catch (error) {
    // Amazon says nothing of a missing key, but some compatible services do.
    if (!failedWith(error, 'NoSuchKey')) throw error
  }
}

/** Returns the keys that S3 refused. Any other failure of a request throws. */
export async function deleteMany(
  connection: Connection,
  keys: Keys,
  all: string[],
): Promise<DeleteFailure[]> {
  // XML cannot hold an unprintable key, and some services trim spaces from one and so delete another object.
  const needsOwnRequest = (key: string) => UNPRINTABLE.test(key) || key.trim() !== key
  const failures = await deleteEach(keys, all.filter(needsOwnRequest), (target) =>
    deleteOne(connection, target),
  )
  const batchable = all.filter((key) => !needsOwnRequest(key))
  for (let start = 0; start < batchable.length; start += MAX_KEYS_PER_DELETE)
    failures.push(
      ...(await deleteBatch(connection, keys, batchable.slice(start, start + MAX_KEYS_PER_DELETE))),
    )
  return failures
}

async function deleteBatch(connection: Connection, keys: Keys, batch: string[]): Promise<DeleteFailure[]> {
  if (!lacksBulkDelete.has(connection)) {
    try {
      return await deleteInBulk(connection, keys, batch)
    } catch (error) {
      if (!isNotImplemented(error)) throw error
      lacksBulkDelete.add(connection)
    }
  }
  return deleteEach(keys, batch, (target) => deleteOne(connection, target))
}

/** S3 lists the keys that it refused in a 200 response. */
async function deleteInBulk(connection: Connection, keys: Keys, batch: string[]): Promise<DeleteFailure[]> {
  const { sdk } = await connection.load()
  const command = new sdk.DeleteObjectsCommand({
    Bucket: connection.bucket,
    Delete: { Objects: batch.map((Key) => ({ Key })), Quiet: true },
  })
  command.middlewareStack.add((next) => (args) => next(withContentMd5(args)), { step: 'build' })
  const { Errors = [] } = await connection.request(
    { action: 'delete from', path: '', isChange: true, timeoutFactor: 4 },
    (s3, http) => s3.send(command, http),
  )
  return Errors.filter(({ Code }) => Code !== 'NoSuchKey').map(({ Key = '', Code, Message }) => ({
    path: keys.relative(Key),
    cause: new Error([Code, Message].filter(Boolean).join(': ')),
  }))
}

/** The SDK now sends a CRC instead, which older compatible services do not take for this request. */
function withContentMd5<Args extends { request: unknown }>(args: Args): Args {
  const { headers, body } = args.request as { headers: Record<string, string>; body: string }
  const checksum = contentMd5(body)
  if (checksum) headers['content-md5'] = checksum
  return args
}
