import {
  type BooleanSetting,
  type DriverFactory,
  type DurationSetting,
  type NumberSetting,
} from '@facade/core'
import { knownOptions } from '@facade/core/support'
import type { StorageDriver } from '../contract.ts'
import { ALL_ATTRIBUTES, ATTRIBUTE_OPTIONS, type AttributeOptions } from '../files/attributes.ts'
import { encodePath } from '../files/paths.ts'
import { withoutTrailingSlash } from '../http/base-url.ts'
import { defaultAttributesOf, defineDisk, trimmed, visibilityOf } from './define-disk.ts'
import type { CommonDiskOptions, VisibilitySetting } from './define-disk.ts'
import { Keys } from './object-store/keys.ts'
import { lazyMethods } from './object-store/lazy-driver.ts'
import { readPrefix, readTimeout } from './object-store/options.ts'
import { CLIENT_OPTION_NAMES, readClientOptions } from './s3/client-options.ts'
import { bucketUrl, endpointOfEnvironment, problemWithEndpoint } from './s3/endpoints.ts'

export interface S3Credentials {
  readonly accessKeyId: string
  readonly secretAccessKey: string
  readonly sessionToken?: string | undefined
}

/** The options of the disk, and any of `S3Client`. Those are not imported, so that these types need no SDK. */
export interface S3DiskOptions extends CommonDiskOptions, AttributeOptions {
  bucket: string | undefined
  /** The directory in the bucket that is the root of this disk. */
  prefix?: string | undefined
  /** The public address of the bucket, such as that of a CDN. `url()` adds the prefix and the path. */
  url?: string | undefined
  /** The endpoint as browsers reach it, if that differs, as for MinIO in Docker. URLs are made and signed for it. */
  publicEndpoint?: string | undefined
  /** What new files get. `'public'` needs a bucket with ACLs enabled. By default no ACL is sent. */
  visibility?: VisibilitySetting
  /** How long a request may take, with its retries, and how long a download may stall. By default 30 seconds. */
  timeout?: DurationSetting
  region?: string | (() => Promise<string>) | undefined
  endpoint?: string | object | undefined
  forcePathStyle?: BooleanSetting
  /** Without them, or with both keys absent, the SDK finds them: in the environment or from a role. */
  credentials?:
    | (Record<'accessKeyId' | 'secretAccessKey', string | undefined> & Pick<S3Credentials, 'sessionToken'>)
    | (() => Promise<S3Credentials>)
    | undefined
  maxAttempts?: NumberSetting
  [clientOption: string]: unknown
}

/** The names that a type spells out, without its index signature. */
type Declared<Options> = { [Name in keyof Options as string extends Name ? never : Name]: true }

const OWN_OPTIONS = {
  bucket: true,
  prefix: true,
  url: true,
  visibility: true,
  timeout: true,
  publicEndpoint: true,
  temporaryUrl: true,
  ...ATTRIBUTE_OPTIONS,
} as const
const OPTIONS = knownOptions<Declared<S3DiskOptions>>('s3Disk()', { ...OWN_OPTIONS, ...CLIENT_OPTION_NAMES })

/**
 * A disk in S3 or a compatible service. It needs `@aws-sdk/client-s3`, and for temporary URLs
 * `@aws-sdk/s3-request-presigner`.
 *
 * @example
 * disks: { s3: s3Disk({ bucket: process.env.S3_BUCKET, region: 'eu-west-1', prefix: 'uploads' }) }
 */
export function s3Disk(options: S3DiskOptions): DriverFactory<StorageDriver> {
  const given = { ...options }
  const { prefix = '', timeout } = given
  const [bucket, url, publicEndpoint] = [given.bucket, given.url, given.publicEndpoint].map(trimmed)
  const location = JSON.stringify([
    's3',
    typeof given.endpoint === 'string' ? trimmed(given.endpoint) : undefined,
    bucket,
    prefix,
  ])
  const settings = { location, url, prefix, visibility: visibilityOf(given.visibility), attributes: given }
  return defineDisk(options, OPTIONS, settings, (name, invalid) => {
    const milliseconds = readTimeout(timeout, invalid)
    const client = readClientOptions(
      Object.fromEntries(Object.entries(given).filter(([key]) => !Object.hasOwn(OWN_OPTIONS, key))),
    )
    if (typeof bucket !== 'string' || !/^[\w.:-]+$/.test(bucket))
      throw invalid(
        "needs the name of a bucket, as in s3Disk({ bucket: 'my-files' }). A directory goes in prefix.",
      )
    const endpoint =
      client.endpoint ?? (client.ignoreConfiguredEndpointUrls ? undefined : endpointOfEnvironment())
    const problem =
      (typeof endpoint === 'string' && problemWithEndpoint('endpoint', endpoint, bucket)) ||
      (publicEndpoint && problemWithEndpoint('publicEndpoint', publicEndpoint, bucket))
    if (problem) throw invalid(problem)
    if ('client' in client) throw invalid('takes the options of an S3Client, not a client.')

    const keys = new Keys(readPrefix(prefix, invalid))
    const base = url ?? bucketUrl(bucket, { ...client, endpoint: publicEndpoint ?? endpoint })
    const defaults = {
      visibility: settings.visibility,
      defaultAttributes: defaultAttributesOf(name, settings),
    }
    return {
      ...defaults,
      storedAttributes: ALL_ATTRIBUTES,
      url(path) {
        if (base !== undefined) return `${withoutTrailingSlash(base)}/${encodePath(keys.of(path))}`
        throw invalid('does not know its address. Give s3Disk() a url, or a region as a string.')
      },
      ...lazyMethods('S3', async () => {
        const { S3Driver } = await import('./s3/driver.ts')
        return new S3Driver(keys, {
          ...defaults,
          bucket,
          clientOptions: client,
          timeout: milliseconds,
          publicEndpoint,
        })
      }),
    }
  })
}
