import type { Dirent } from 'node:fs'
import { join } from 'node:path'
import type { DriverEntry } from '../../contract.ts'
import { hasCode } from '../../errors.ts'
import { isReachable, joinPath } from '../../files/paths.ts'
import { readdir, unlessMissing } from './fs.ts'
import type { Root } from './root.ts'

const PAGE_SIZE = 1000

/** Links to directories are not followed: they can form a cycle, and their files are listed where they are. */
export async function* walk(
  root: Root,
  location: string,
  directory: string,
  recursive: boolean,
): AsyncGenerator<DriverEntry[], void, undefined> {
  const entries = (await readdir(location, { withFileTypes: true }).catch(unlessMissing)) ?? []
  let page: DriverEntry[] = []
  const subdirectories: Dirent[] = []
  for (const entry of entries) {
    const path = joinPath(directory, entry.name)
    if (!isReachable(path)) continue
    if (entry.isDirectory()) subdirectories.push(entry)
    else if (entry.isFile() || (entry.isSymbolicLink() && (await leadsToFile(root, path))))
      page.push({ type: 'file', path })
    if (page.length < PAGE_SIZE) continue
    yield page
    page = []
  }
  if (page.length > 0) yield page

  for (const { name } of subdirectories) {
    const path = joinPath(directory, name)
    const pages = walk(root, join(location, name), path, true)
    if (recursive) yield* pages
    else if (await holdsFiles(pages)) yield [{ type: 'directory', path }]
  }
}

async function holdsFiles(pages: AsyncIterator<unknown>): Promise<boolean> {
  try {
    return !(await pages.next()).done
  } catch (error) {
    // A directory that we may not read, such as lost+found, is listed all the same.
    if (hasCode(error, 'EACCES')) return true
    throw error
  }
}

async function leadsToFile(root: Root, path: string): Promise<boolean> {
  try {
    return (await root.file(path)) !== undefined
  } catch (error) {
    if (hasCode(error, 'E_STORAGE_PATH_INVALID', 'ELOOP', 'EACCES')) return false
    throw error
  }
}
