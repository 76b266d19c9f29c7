import { ConfigError, type Duration } from '@facade/core'
import { checkOptions, invalidArgument, knownOptions, millisecondsUntil, show } from '@facade/core/support'
import type { SignedUrl, StorageDriver, UrlGrant } from '../contract.ts'
import { unsupportedError } from '../errors.ts'
import { checkCount, readHeader } from '../files/checks.ts'
import { contentTypeOf, withCharset } from '../files/content-types.ts'
import { dispositionOf, downloadName } from './disposition.ts'
import type { ResponseOptions } from './response.ts'

export type TemporaryUrlOptions = Pick<ResponseOptions, 'download'>

export interface UploadUrlOptions {
  /** The only `Content-Type` that the upload may have. */
  contentType?: string | undefined
  /** The exact number of bytes that it must have. Without this, up to 5 GiB. */
  size?: number | undefined
}

const TEMPORARY_URL_OPTIONS = knownOptions<TemporaryUrlOptions>('Storage.temporaryUrl()', {
  download: true,
})
const UPLOAD_URL_OPTIONS = knownOptions<UploadUrlOptions>('Storage.temporaryUploadUrl()', {
  contentType: true,
  size: true,
})

/** The longest that S3 accepts. Every disk keeps to it, so that a fake refuses what S3 would. */
const MAX_URL_SECONDS = 7 * 86_400

export async function downloadUrl(
  driver: StorageDriver,
  file: string,
  ttl: Duration | Date,
  options: TemporaryUrlOptions,
): Promise<string> {
  checkOptions(options, TEMPORARY_URL_OPTIONS)
  const download = downloadName(file, options.download)
  const seconds = urlLifetime(ttl)
  if (!driver.customTemporaryUrl) return (await sign(driver, file, { method: 'GET', seconds, download })).url
  const url = await driver.customTemporaryUrl({
    path: file,
    // A getter, because a disk that has no `url` throws.
    get url() {
      return permanentUrl(driver, file)
    },
    expiresAt: new Date(Date.now() + seconds * 1000),
    contentDisposition: download && (await dispositionOf('attachment', download)),
  })
  if (typeof url === 'string' && url !== '') return url
  throw new ConfigError(
    'E_CONFIG_INVALID',
    "A disk's temporaryUrl function must return the URL, as a string.",
  )
}

export function permanentUrl(driver: StorageDriver, file: string): string {
  if (!driver.url) throw unsupportedError('URLs')
  return driver.url(file)
}

export async function uploadUrl(
  driver: StorageDriver,
  file: string,
  ttl: Duration | Date,
  options: UploadUrlOptions,
): Promise<SignedUrl> {
  const { size } = checkOptions(options, UPLOAD_URL_OPTIONS)
  const contentType = readHeader('contentType', options.contentType)
  checkCount('size', size)
  if (driver.supportsUploadRestrictions === false && (contentType ?? size) !== undefined)
    throw unsupportedError(
      'way to hold an upload URL to a size or a contentType. Leave them out, and check the file once it is there',
    )
  const signed = await sign(driver, file, { method: 'PUT', seconds: urlLifetime(ttl), contentType, size })
  const type = contentType ?? withCharset(await contentTypeOf(file))
  return { url: signed.url, headers: { 'content-type': type, ...signed.headers } }
}

function sign(driver: StorageDriver, file: string, grant: UrlGrant): Promise<SignedUrl> {
  if (!driver.sign) throw unsupportedError('temporary URLs')
  return driver.sign(file, grant)
}

/** In whole seconds from now. */
function urlLifetime(ttl: Duration | Date): number {
  const seconds = Math.ceil(millisecondsUntil(ttl) / 1000)
  if (seconds > 0 && seconds <= MAX_URL_SECONDS) return seconds
  throw invalidArgument(`A temporary URL must expire in the future and within 7 days, unlike ${show(ttl)}.`)
}
