import type { DriverFactory, DurationSetting } from '@facade/core'
import { knownOptions } from '@facade/core/support'
import type { StorageDriver } from '../contract.ts'
import { ALL_ATTRIBUTES, type AttributeOptions } from '../files/attributes.ts'
import { encodePath } from '../files/paths.ts'
import { withoutTrailingSlash } from '../http/base-url.ts'
import { accountUrlOf, type AzureClient } from './azure/account.ts'
import { AzureKeys, hasTrailingDot } from './azure/keys.ts'
import { defaultAttributesOf, defineDisk, trimmed, visibilityOf } from './define-disk.ts'
import type { CommonDiskOptions, VisibilitySetting } from './define-disk.ts'
import { lazyMethods } from './object-store/lazy-driver.ts'
import { readPrefix, readTimeout } from './object-store/options.ts'

export type { AzureClient }

export interface AzureDiskOptions
  extends CommonDiskOptions, Omit<AttributeOptions, 'encryption' | 'kmsKeyId'> {
  container: string | undefined
  /** As the portal shows it under "Access keys". Give either this or `client`. */
  connectionString?: string | undefined
  /** Your own `BlobServiceClient`, as for a managed identity. */
  client?: AzureClient | undefined
  /** The directory in the container that is the root of this disk. */
  prefix?: string | undefined
  /** The public address of the container, such as that of a CDN. `url()` adds the prefix and the path. */
  url?: string | undefined
  /** That of the container, and so of all its files: `'public'` if it allows anonymous access. By default `'private'`. */
  visibility?: VisibilitySetting
  /** How long a request may take, with its retries, and how long a download may stall. By default 30 seconds. */
  timeout?: DurationSetting
}

const OPTIONS = knownOptions<AzureDiskOptions>('azureDisk()', {
  container: true,
  connectionString: true,
  client: true,
  prefix: true,
  url: true,
  visibility: true,
  timeout: true,
  temporaryUrl: true,
  cacheControl: true,
  contentDisposition: true,
  contentEncoding: true,
  metadata: true,
  storageClass: true,
})

/** What an Azure disk cannot do, and so its fake does not do either. */
const TRAITS = {
  storedAttributes: ALL_ATTRIBUTES.filter((name) => name !== 'encryption' && name !== 'kmsKeyId'),
  supportsFileVisibility: false,
  supportsUploadRestrictions: false,
}

/**
 * A disk in a container of Azure Blob Storage. It needs `@azure/storage-blob`.
 *
 * @example
 * disks: { azure: azureDisk({ connectionString: process.env.AZURE_STORAGE_CONNECTION_STRING, container: 'files' }) }
 */
export function azureDisk(options: AzureDiskOptions): DriverFactory<StorageDriver> {
  const given = { ...options }
  const { client, prefix = '' } = given
  const [container, connectionString, url] = [given.container, given.connectionString, given.url].map(trimmed)
  const account = client ?? connectionString
  const accountUrl = accountUrlOf(account)
  const settings = {
    ...TRAITS,
    location: JSON.stringify(['azure', accountUrl, container, prefix]),
    url,
    prefix,
    visibility: visibilityOf(given.visibility),
    attributes: given,
  }
  return defineDisk(options, OPTIONS, settings, (name, invalid) => {
    if (typeof container !== 'string' || !/^(?:[a-z\d-]{3,63}|\$web)$/.test(container))
      throw invalid(
        "needs the name of a container, in lower case, such as 'my-files'. A directory goes in prefix.",
      )
    if (!account || (client && connectionString))
      throw invalid('needs either a connectionString or a client.')
    if (client && typeof client.getContainerClient !== 'function')
      throw invalid('needs a BlobServiceClient as its client, and not the client of a container.')
    if (!accountUrl)
      throw invalid(
        'needs a connectionString as the portal shows it, which names the account or its BlobEndpoint.',
      )
    const root = readPrefix(prefix, invalid)
    if (hasTrailingDot(root))
      throw invalid('needs a prefix in which no name ends in a dot: Azure would drop it.')
    const timeout = readTimeout(given.timeout, invalid)
    const keys = new AzureKeys(root)
    const base = withoutTrailingSlash(url ?? `${accountUrl}/${container}`)
    const defaults = {
      visibility: settings.visibility ?? 'private',
      defaultAttributes: defaultAttributesOf(name, settings),
    }
    return {
      ...TRAITS,
      ...defaults,
      url: (path) => `${base}/${encodePath(keys.of(path))}`,
      ...lazyMethods('Azure', async () => {
        const { AzureDriver } = await import('./azure/driver.ts')
        return new AzureDriver(name, keys, { ...defaults, account, container, timeout })
      }),
    }
  })
}
