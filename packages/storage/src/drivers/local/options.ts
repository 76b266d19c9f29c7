import type { BooleanSetting } from '@facade/core'
import { knownOptions } from '@facade/core/support'
import type { CommonDiskOptions, VisibilitySetting } from '../define-disk.ts'

export interface LocalDiskOptions extends CommonDiskOptions {
  /** The directory of the files. It is made on the first write. A relative one starts at the working directory. */
  root: string | undefined
  /** Where the files are served, by `serve()` or by a web server: `'https://example.com/files'` or `'/files'`. */
  url?: string | undefined
  /** The secret of temporary URLs, of 32 characters or more. Of several, the first signs and all are accepted. */
  signingKey?: string | readonly (string | undefined)[] | undefined
  /** What new files get. By default `'private'`. Only a public disk serves files without a signature. */
  visibility?: VisibilitySetting
  /** Makes `put` and `copy` wait until the file is on the device, so that it survives a power cut. */
  fsync?: BooleanSetting
}

export const LOCAL_DISK_OPTIONS = knownOptions<LocalDiskOptions>('localDisk()', {
  root: true,
  url: true,
  signingKey: true,
  visibility: true,
  fsync: true,
  temporaryUrl: true,
})
