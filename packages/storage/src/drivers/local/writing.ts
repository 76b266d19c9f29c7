import { dirname, join } from 'node:path'
import type { DriverWriteOptions, Visibility } from '../../contract.ts'
import { hasCode, throwIfAborted } from '../../errors.ts'
import { RESERVED_PREFIX } from '../../files/paths.ts'
import { close, fchmod, fsync, ignore, open, readdir, rename, rmdir, unlink, write } from './fs.ts'
import type { Root } from './root.ts'

/** The umask then decides what the group may do. */
const PRIVATE_MODE = 0o660
const PUBLIC_MODE = 0o644
/** Between writes, progress is reported and the signal is checked. */
const MAX_WRITE_BYTES = 8 * 1024 ** 2
const MAX_ATTEMPTS = 3

export const visibilityOf = (mode: number): Visibility => (mode & 0o004 ? 'public' : 'private')

export function modeFor(visibility: Visibility, mode: number): number {
  return visibility === 'public' ? (mode & 0o777) | 0o044 : mode & 0o770
}

/** Writes beside the file and renames, so that nobody ever sees a part of it. */
export async function writeAtomically(
  root: Root,
  path: string,
  content: Uint8Array | AsyncIterable<Uint8Array>,
  options: Pick<DriverWriteOptions, 'visibility' | 'signal' | 'onProgress'>,
  isDurable: boolean,
  putInPlace = replace,
): Promise<void> {
  const { target, temporary, descriptor } = await withDirectory(root, path, async (target) => {
    const temporary = join(dirname(target), `${RESERVED_PREFIX}tmp-${crypto.randomUUID()}`)
    return { target, temporary, descriptor: await open(temporary, 'wx', PRIVATE_MODE) }
  })
  try {
    try {
      await writeContent(descriptor, content, options)
      if (options.visibility === 'public') await fchmod(descriptor, PUBLIC_MODE)
      if (isDurable) await fsync(descriptor)
    } finally {
      // A network file system may report a full disk only here.
      await close(descriptor)
    }
    throwIfAborted(options.signal)
    await putInPlace(temporary, target)
  } catch (error) {
    await unlink(temporary).catch(ignore)
    throw error
  }
  if (isDurable) await syncDirectories(root, path)
}

/** Tries first and makes directories only on failure, since they nearly always exist. */
export async function withDirectory<Result>(
  root: Root,
  path: string,
  create: (target: string) => Promise<Result>,
): Promise<Result> {
  let target = await root.entry(path)
  for (let attempt = 1; ; attempt++, target = undefined) {
    try {
      return await create(target ?? (await root.prepare(path)))
    } catch (error) {
      if (attempt === MAX_ATTEMPTS || !hasCode(error, 'ENOENT')) throw error
    }
  }
}

export async function writeContent(
  descriptor: number,
  content: Uint8Array | AsyncIterable<Uint8Array>,
  { signal, onProgress }: Pick<DriverWriteOptions, 'signal' | 'onProgress'>,
): Promise<void> {
  let total = 0
  async function append(chunk: Uint8Array): Promise<void> {
    for (let offset = 0; offset < chunk.length;) {
      throwIfAborted(signal)
      const { bytesWritten } = await write(
        descriptor,
        chunk,
        offset,
        Math.min(MAX_WRITE_BYTES, chunk.length - offset),
      )
      offset += bytesWritten
      total += bytesWritten
      onProgress?.(total)
    }
  }
  if (ArrayBuffer.isView(content)) await append(content)
  else for await (const chunk of content) await append(chunk)
}

/** A directory with no file in it does not count as being there, so it is replaced too. */
export async function replace(source: string, target: string): Promise<void> {
  try {
    await rename(source, target)
  } catch (error) {
    if (!hasCode(error, 'EISDIR')) throw error
    await removeEmptyTree(target).catch(ignore)
    await rename(source, target)
  }
}

async function removeEmptyTree(directory: string): Promise<void> {
  const entries = await readdir(directory, { withFileTypes: true })
  if (entries.every((entry) => entry.isDirectory()))
    for (const { name } of entries) await removeEmptyTree(join(directory, name))
  await rmdir(directory)
}

/** A new name is durable once its directory is, and any of the directories above may be new too. */
async function syncDirectories(root: Root, path: string): Promise<void> {
  // Windows cannot flush a directory.
  if (process.platform === 'win32') return
  let directory = root.location
  for (const name of path.split('/')) {
    const descriptor = await open(directory, 'r')
    try {
      await fsync(descriptor)
    } finally {
      await close(descriptor)
    }
    directory = join(directory, name)
  }
}
