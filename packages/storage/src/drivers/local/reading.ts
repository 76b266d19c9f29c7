import { constants, createReadStream, fstatSync, type Stats } from 'node:fs'
import type { ByteRange, FileInfo, OpenFile } from '../../contract.ts'
import { FileNotFoundError, hasCode } from '../../errors.ts'
import { checkFitsInMemory } from '../../files/checks.ts'
import { emptyStream, wrapReadStream } from '../../files/streams.ts'
import { close, ignore, open, read, toStorageError, unlessMissing } from './fs.ts'
import type { Root } from './root.ts'

// A link is followed only once it has been checked, and a named pipe must not block a thread.
const FLAGS = constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK
const CHUNK_BYTES = 256 * 1024

export function infoOf({ size, mtime, ctimeMs, ino }: Stats): FileInfo {
  // Every write makes a new inode, and ctime, unlike mtime, cannot be set back.
  const etag = [size, ino, Math.round(ctimeMs * 1000)].map((part) => part.toString(36)).join('-')
  return { size, lastModified: mtime, etag: `"${etag}"` }
}

export async function readFile(root: Root, path: string): Promise<Buffer> {
  const { descriptor, stats } = await openRegular(root, path)
  try {
    checkFitsInMemory(path, stats.size)
    // Not from the shared pool: `bytes.buffer` must not hold anybody else's data.
    const bytes = Buffer.allocUnsafeSlow(stats.size)
    for (let filled = 0; filled < bytes.length;) {
      const { bytesRead } = await read(descriptor, bytes, filled, bytes.length - filled, filled)
      if (bytesRead === 0) return Buffer.from(bytes.subarray(0, filled))
      filled += bytesRead
    }
    return bytes
  } finally {
    closeInBackground(descriptor)
  }
}

export async function openFile(root: Root, path: string, range: ByteRange = {}): Promise<OpenFile> {
  const { descriptor: fd, stats } = await openRegular(root, path)
  const { start = 0 } = range
  // Also with no range, so that a file that another program appends to gives the bytes that `info` says.
  const end = Math.min(range.end ?? Infinity, stats.size - 1)
  if (start > end) {
    closeInBackground(fd)
    return { info: infoOf(stats), body: emptyStream() }
  }
  const stream = createReadStream('', { fd, start, end, highWaterMark: CHUNK_BYTES })
  return { info: infoOf(stats), body: wrapReadStream(stream, (cause) => toStorageError(cause, 'read', path)) }
}

async function openRegular(root: Root, path: string): Promise<{ descriptor: number; stats: Stats }> {
  const descriptor = await openInside(root, path).catch(unlessMissing)
  if (descriptor === undefined) throw new FileNotFoundError(path)
  try {
    // Opening has just loaded the inode, so this waits for no device, and is cheaper than using the thread pool.
    const stats = fstatSync(descriptor)
    if (stats.isFile()) return { descriptor, stats }
    throw new FileNotFoundError(path)
  } catch (error) {
    closeInBackground(descriptor)
    throw error
  }
}

async function openInside(root: Root, path: string): Promise<number | undefined> {
  // Windows has no O_NOFOLLOW.
  const entry = await (constants.O_NOFOLLOW ? root.entry(path) : root.follow(path))
  try {
    return entry === undefined ? undefined : await open(entry, FLAGS)
  } catch (error) {
    if (!hasCode(error, 'ELOOP', 'EMLINK')) throw error
    const target = await root.follow(path)
    return target === undefined ? undefined : open(target, FLAGS)
  }
}

/** Closing a file that was only read has no outcome to wait for. */
function closeInBackground(descriptor: number): void {
  close(descriptor).catch(ignore)
}
