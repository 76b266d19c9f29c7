import { checkOptions, knownOptions, unlessBlank } from '@facade/core/support'
import type { StorageDriver, Visibility } from '../contract.ts'
import { FileNotFoundError } from '../errors.ts'
import { filePath } from './paths.ts'
import { checkVisibility, visibilityToKeep } from './visibility.ts'

export interface CopyOptions {
  /** By default the new file is public only if both the disk and the original are. */
  visibility?: Visibility | undefined
}

const COPY_OPTIONS = knownOptions<CopyOptions>('Storage.copy() and move()', { visibility: true })

export async function transfer(
  driver: StorageDriver,
  kind: 'copy' | 'move',
  source: string,
  target: string,
  options: CopyOptions,
): Promise<void> {
  const [from, to] = [filePath(source), filePath(target)]
  checkOptions(options, COPY_OPTIONS)
  const given = unlessBlank(options.visibility)
  const requested = given === undefined ? undefined : checkVisibility(driver, given)

  // A copy and a delete would lose the file.
  if (from === to) {
    if (requested) await driver.setVisibility(from, requested)
    else if (!(await driver.stat(from))) throw new FileNotFoundError(from)
    return
  }

  // Only a public disk is asked, because other buckets may not permit reading ACLs.
  const visibility =
    requested ?? (driver.visibility === 'public' ? await visibilityToKeep(driver, from) : 'private')
  if (kind === 'move' && driver.move) return driver.move(from, to, visibility)
  await driver.copy(from, to, visibility)
  if (kind === 'move') await driver.delete([from])
}
