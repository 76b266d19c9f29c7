import { FacadeError } from '@facade/core'
import { brand, listLines, messageOf, show } from '@facade/core/support'

/** Storage refused a call, or its disk could not carry it out. */
export class StorageError extends FacadeError<
  | 'E_FILE_NOT_FOUND'
  | 'E_FILE_NOT_TEXT'
  | 'E_FILE_NOT_JSON'
  | 'E_FILE_TOO_LARGE'
  | 'E_STORAGE_PATH_INVALID'
  | 'E_STORAGE_PATH_CONFLICT'
  | 'E_STORAGE_SOURCE_FAILED'
  | 'E_STORAGE_ABORTED'
  | 'E_STORAGE_DELETE_FAILED'
  | 'E_STORAGE_DENIED'
  | 'E_STORAGE_FULL'
  | 'E_STORAGE_UNSUPPORTED'
  | 'E_STORAGE_UNAVAILABLE'
  | 'E_STORAGE_FAILED'
> {
  static {
    brand(this, '@facade/storage:StorageError')
  }

  override name = 'StorageError'
}

/** The disk answered, and has no file at this path. */
export class FileNotFoundError extends StorageError {
  static {
    brand(this, '@facade/storage:FileNotFoundError')
  }

  override name = 'FileNotFoundError'
  readonly path: string

  constructor(path: string, options?: { cause?: unknown }) {
    super(
      'E_FILE_NOT_FOUND',
      `There is no file ${show(path)}. Check the path and the disk, or ask exists() first.`,
      options,
    )
    this.path = path
  }
}

/** Some files could not be deleted. The others are gone. */
export class DeleteFailedError extends StorageError {
  static {
    brand(this, '@facade/storage:DeleteFailedError')
  }

  override name = 'DeleteFailedError'
  /** The files that are still there. */
  readonly paths: readonly string[]

  constructor(failures: readonly { path: string; cause: unknown }[]) {
    const lines = failures.map(({ path, cause }) => `${show(path)}: ${messageOf(cause)}`)
    super(
      'E_STORAGE_DELETE_FAILED',
      `Not every file could be deleted. Remove the cause, and try again with error.paths:\n${listLines(lines)}`,
      { cause: failures[0]?.cause },
    )
    this.paths = failures.map(({ path }) => path)
  }
}

export function unsupportedError(feature: string): StorageError {
  return new StorageError('E_STORAGE_UNSUPPORTED', `The driver of this disk has no ${feature}.`)
}

export function abortedError(signal: AbortSignal): StorageError {
  return new StorageError('E_STORAGE_ABORTED', 'The upload was aborted by its signal.', {
    cause: signal.reason,
  })
}

export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw abortedError(signal)
}

export function hasCode(error: unknown, ...codes: string[]): boolean {
  return codes.includes((Object(error) as { code: string }).code)
}
