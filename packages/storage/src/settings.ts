import { ConfigError, type DriverFactory } from '@facade/core'
import { show } from '@facade/core/support'
import type { StorageDriver, Visibility } from './contract.ts'

/** What a fake takes over from the disk that it replaces. */
export interface DiskSettings {
  readonly url?: string | undefined
  /** What comes between `url` and a path. */
  readonly prefix?: string | undefined
  readonly visibility?: Visibility | undefined
}

const settings = new WeakMap<object, DiskSettings>()

/**
 * Makes the factory of a built-in disk. Options are checked on first use, so a disk that is unused or faked
 * needs none of its environment variables.
 */
export function defineDisk(
  shared: DiskSettings,
  build: (name: string, invalid: (problem: string) => ConfigError) => StorageDriver,
): DriverFactory<StorageDriver> {
  const factory: DriverFactory<StorageDriver> = ({ name }) => {
    const invalid = (problem: string) => invalidDisk(name, problem)
    const { url, visibility = 'private' } = shared
    if (url && !isBaseUrl(url))
      throw invalid("needs a url like 'https://example.com/files' or '/files', with no query or password.")
    if (visibility !== 'public' && visibility !== 'private')
      throw invalid("needs a visibility of 'public' or 'private'.")
    return build(name, invalid)
  }
  settings.set(factory, shared)
  return factory
}

export function settingsOf(factory: unknown): DiskSettings {
  return settings.get(factory as object) ?? {}
}

export function invalidDisk(name: string, problem: string): ConfigError {
  return new ConfigError('E_CONFIG_INVALID', `The disk ${show(name)} ${problem}`)
}

/** Stands in for the origin of a `url` that is only a path. */
export const ANY_ORIGIN = 'http://localhost'

function isBaseUrl(url: string): boolean {
  if (typeof url !== 'string' || !/^(?:https?:\/)?\/[^?#]*$/.test(url)) return false
  return URL.canParse(url, ANY_ORIGIN) && new URL(url, ANY_ORIGIN).password === ''
}

export function withoutTrailingSlash(url: string): string {
  return url.replace(/\/+$/, '')
}
