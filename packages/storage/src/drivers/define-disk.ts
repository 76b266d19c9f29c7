import { ConfigError, type DriverFactory } from '@facade/core'
import {
  messageOf,
  processWide,
  show,
  unlessBlank,
  withKnownOptions,
  type KnownOptions,
} from '@facade/core/support'
import type { FileAttributes, StorageDriver, TemporaryUrlMaker, Visibility } from '../contract.ts'
import { readAttributes, type AttributeOptions } from '../files/attributes.ts'
import { isBaseUrl } from '../http/base-url.ts'

/** `'public'` or `'private'`, which may come straight from the environment. */
export type VisibilitySetting = Visibility | (string & {}) | undefined

/** The options that every built-in disk has. */
export interface CommonDiskOptions {
  /**
   * Makes the URLs of `temporaryUrl()` in place of the disk, as for a CDN that has its own signatures.
   *
   * @example
   * temporaryUrl: ({ url, expiresAt }) => getSignedUrl({ url, dateLessThan: expiresAt, keyPairId, privateKey })
   */
  temporaryUrl?: TemporaryUrlMaker | undefined
}

/** What a fake copies from the disk that it replaces. */
export interface DiskSettings extends Pick<
  StorageDriver,
  'visibility' | 'storedAttributes' | 'supportsFileVisibility' | 'supportsUploadRestrictions'
> {
  /** Equal for two disks that have the same files. */
  readonly location?: string
  readonly url?: string | undefined
  /** What comes between `url` and a path. */
  readonly prefix?: string | undefined
  /** The attributes of new files, not yet checked. */
  readonly attributes?: AttributeOptions | undefined
}

const settingsByFactory = processWide('@facade/storage:settings', () => new WeakMap<object, DiskSettings>())

/**
 * Makes the factory of a built-in disk. Options are checked on first use, so a disk that is unused or faked
 * needs none of its environment variables.
 */
export function defineDisk(
  options: CommonDiskOptions | undefined,
  known: KnownOptions,
  settings: DiskSettings,
  build: (name: string, invalid: (problem: string) => ConfigError) => StorageDriver,
): DriverFactory<StorageDriver> {
  const factory: DriverFactory<StorageDriver> = withKnownOptions(options, known, ({ name }) => {
    const invalid = (problem: string) => invalidDisk(name, problem)
    const { url, visibility = 'private' } = settings
    if (url && !isBaseUrl(url))
      throw invalid("needs a url like 'https://example.com/files' or '/files', with no query or password.")
    if (visibility !== 'public' && visibility !== 'private')
      throw invalid("needs a visibility of 'public' or 'private'.")
    const customTemporaryUrl = options?.temporaryUrl
    if (customTemporaryUrl === undefined) return build(name, invalid)
    if (typeof customTemporaryUrl !== 'function') throw invalid('needs a function as its temporaryUrl.')
    return Object.assign(build(name, invalid), { customTemporaryUrl })
  })
  settingsByFactory.set(factory, settings)
  return factory
}

/** Empty for a disk that is not built in, or not configured. */
export function settingsOf(factory: unknown): DiskSettings {
  return settingsByFactory.get(factory as object) ?? {}
}

/** A setting from the environment, which may be empty or have spaces around it. */
export function trimmed<Setting>(setting: Setting): Setting | undefined {
  return unlessBlank(typeof setting === 'string' ? (setting.trim() as Setting) : setting)
}

/** Not checked until the disk is first used. */
export function visibilityOf(setting: VisibilitySetting): Visibility | undefined {
  return trimmed(setting) as Visibility | undefined
}

export function defaultAttributesOf(name: string, { attributes }: DiskSettings): FileAttributes | undefined {
  try {
    return attributes && readAttributes(attributes)
  } catch (error) {
    throw invalidDisk(name, `has a wrong option. ${messageOf(error)}`)
  }
}

export function invalidDisk(name: string, problem: string): ConfigError {
  return new ConfigError('E_CONFIG_INVALID', `The disk ${show(name)} ${problem}`)
}
