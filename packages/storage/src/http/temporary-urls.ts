import type { Duration } from '@facade/core'
import { invalidArgument, knownOptions, millisecondsUntil, show } from '@facade/core/support'
import type { ResponseOptions } from './response.ts'

export type TemporaryUrlOptions = Pick<ResponseOptions, 'download'>

export interface UploadUrlOptions {
  /** The only `Content-Type` that the upload may have. */
  contentType?: string | undefined
  /** The exact number of bytes that it must have. Without this, up to 5 GiB. */
  size?: number | undefined
}

export const TEMPORARY_URL_OPTIONS = knownOptions<TemporaryUrlOptions>('Storage.temporaryUrl()', {
  download: true,
})
export const UPLOAD_URL_OPTIONS = knownOptions<UploadUrlOptions>('Storage.temporaryUploadUrl()', {
  contentType: true,
  size: true,
})

/** The longest that S3 accepts. Every disk keeps to it, so that a fake refuses what S3 would. */
const MAX_URL_SECONDS = 7 * 86_400

/** In whole seconds from now. */
export function urlLifetime(ttl: Duration | Date): number {
  const seconds = Math.ceil(millisecondsUntil(ttl) / 1000)
  if (seconds > 0 && seconds <= MAX_URL_SECONDS) return seconds
  throw invalidArgument(`A temporary URL must expire in the future and within 7 days, unlike ${show(ttl)}.`)
}
