import { constants } from 'node:fs'
import type { DriverAppendOptions } from '../../contract.ts'
import { close, fsync, link, open, unlessMissing, unlink } from './fs.ts'
import type { Root } from './root.ts'
import { replace, writeAtomically, writeContent } from './writing.ts'

/** The system puts each write at the end, so processes that append to one file lose nothing. */
export async function appendToFile(
  root: Root,
  path: string,
  content: Uint8Array,
  { separator, visibility }: DriverAppendOptions,
  isDurable: boolean,
): Promise<void> {
  async function appendIfThere(): Promise<boolean> {
    const file = await root.file(path)
    const flags = constants.O_WRONLY | constants.O_APPEND | constants.O_NOFOLLOW
    const descriptor = file && (await open(file.location, flags).catch(unlessMissing))
    if (descriptor === undefined) return false
    try {
      await writeContent(descriptor, Buffer.concat([separator, content]), {})
      if (isDurable) await fsync(descriptor)
    } finally {
      await close(descriptor)
    }
    return true
  }

  // Unlike a rename, a link fails if another process has made the file meanwhile.
  async function createOrAppend(temporary: string, target: string): Promise<void> {
    const isDone = await link(temporary, target).then(() => true, appendIfThere)
    // Otherwise the file system has no hard links, or something that is no file is in the way.
    await (isDone ? unlink(temporary) : replace(temporary, target))
  }

  if (!(await appendIfThere()))
    await writeAtomically(root, path, content, { visibility }, isDurable, createOrAppend)
}
