import { knownOptions } from '@facade/core/support'
import type { DriverEntry, StorageDriver } from '../contract.ts'

export type DiskEntry =
  | { readonly type: 'file'; readonly path: string; readonly size: number; readonly lastModified: Date }
  | { readonly type: 'directory'; readonly path: string }

export interface ListOptions {
  /** Gives the files at every depth, and no directories. */
  recursive?: boolean | undefined
}

export const LIST_OPTIONS = knownOptions<ListOptions>('Storage.list() and assertCount()', { recursive: true })

export async function sortedPaths(
  pages: AsyncIterable<readonly DriverEntry[]>,
  type: DriverEntry['type'],
): Promise<string[]> {
  const paths: string[] = []
  for await (const page of pages) for (const entry of page) if (entry.type === type) paths.push(entry.path)
  return paths.sort()
}

/** Stops at the first entry. */
export async function hasEntries(pages: AsyncIterable<readonly DriverEntry[]>): Promise<boolean> {
  for await (const page of pages) if (page.length > 0) return true
  return false
}

export async function* entriesOf(
  driver: StorageDriver,
  directory: string,
  recursive: boolean,
): AsyncGenerator<DiskEntry, void, undefined> {
  async function complete({ type, path, info }: DriverEntry): Promise<DiskEntry | undefined> {
    if (type === 'directory') return { type, path }
    // It may have been deleted since it was listed.
    const found = info ?? (await driver.stat(path))
    return found && { type, path, size: found.size, lastModified: found.lastModified }
  }
  for await (const page of driver.list(directory, recursive))
    for (const entry of await Promise.all(page.map(complete))) if (entry) yield entry
}
