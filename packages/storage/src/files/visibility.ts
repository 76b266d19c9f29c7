import { invalidArgument, show } from '@facade/core/support'
import type { StorageDriver, Visibility } from '../contract.ts'
import { hasCode, StorageError } from '../errors.ts'

/** Returns the visibility, if a file of this disk can have it. */
export function checkVisibility(driver: StorageDriver, visibility: Visibility): Visibility {
  if (visibility !== 'public' && visibility !== 'private')
    throw invalidArgument(`A visibility is 'public' or 'private', not ${show(visibility)}.`)
  const ofDisk = driver.visibility ?? 'private'
  if (visibility === ofDisk || driver.supportsFileVisibility !== false) return visibility
  throw new StorageError(
    'E_STORAGE_UNSUPPORTED',
    `Every file of this disk is ${ofDisk}, so one cannot be ${visibility}. Keep ${visibility} files on a disk of their own.`,
  )
}

/** The visibility that a file is to keep when it is copied or written anew. */
export async function visibilityToKeep(driver: StorageDriver, file: string): Promise<Visibility> {
  try {
    return await driver.getVisibility(file)
  } catch (error) {
    // Without ACLs, as on R2, no file differs from its disk.
    if (hasCode(error, 'E_STORAGE_UNSUPPORTED')) return driver.visibility ?? 'private'
    // On a public disk, a guess could publish a private file.
    if (hasCode(error, 'E_STORAGE_DENIED') && driver.visibility !== 'public') return 'private'
    throw error
  }
}
