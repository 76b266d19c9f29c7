import { createApp, type DriverFactory } from '@facade/core'
import { knownOptions, warnOfUnknownOptions, type ConformanceCase } from '@facade/core/support'
import { contentCases } from './conformance/contents.ts'
import { directoryCases } from './conformance/directories.ts'
import { fileCases } from './conformance/files.ts'
import { httpCases, urlCases } from './conformance/http.ts'
import { writeCases } from './conformance/writes.ts'
import type { StorageDriver } from './contract.ts'
import { Storage } from './facade.ts'
import { StorageServiceProvider } from './provider.ts'

export interface StorageConformanceOptions {
  /** Pass `false` for a driver that has no `sign`. */
  temporaryUrls?: boolean
}

const OPTIONS = knownOptions<StorageConformanceOptions>('storageConformance()', { temporaryUrls: true })

/**
 * The tests that every disk passes. Each works in a new directory below `conformance/`, and removes it.
 *
 * @example
 * for (const { name, run } of storageConformance(sftpDisk({ host }))) test(name, run)
 */
export function storageConformance(
  disk: DriverFactory<StorageDriver>,
  options: StorageConformanceOptions = {},
): ConformanceCase[] {
  warnOfUnknownOptions(options, OPTIONS)
  const { temporaryUrls = true } = options
  const cases = {
    ...fileCases,
    ...writeCases,
    ...contentCases,
    ...directoryCases,
    ...httpCases,
    ...(temporaryUrls && urlCases),
  }
  return Object.entries(cases).map(([name, check]) => ({
    name,
    async run() {
      const directory = `conformance/${crypto.randomUUID()}`
      const app = await createApp({
        providers: [StorageServiceProvider],
        config: { storage: { disks: { disk } } },
      })
      try {
        await app.run(async () => {
          try {
            await check(directory)
          } finally {
            await Storage.deleteDirectory(directory)
          }
        })
      } finally {
        await app.shutdown()
      }
    },
  }))
}
