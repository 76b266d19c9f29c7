import { show } from '../../runtime/values.ts'

/** The format in which a task stores its data. */
export interface StoredFormat {
  /** What the data is: `'a mail'`. */
  readonly subject: string
  readonly version: number
  error(message: string): Error
}

/** Throws unless stored data has the format's version, and is well formed as far as the caller has checked. */
export function checkStoredFormat(format: StoredFormat, version: unknown, isWellFormed = true): void {
  if (version === format.version && isWellFormed) return
  throw format.error(
    `This job is not ${format.subject} in version ${format.version} of the stored format (its version is ${show(version)}). ` +
      'If a later release queued it, update this worker and retry the job.',
  )
}
