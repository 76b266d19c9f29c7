import { join, resolve } from 'node:path'
import type { DriverFactory } from '@facade/core'
import { knownOptions, withKnownOptions, withRealTimers } from '@facade/core/support'
import type { MailTransport } from '../contract.ts'
import { configError } from '../errors.ts'
import { FORMAT_VERSION, toStored } from '../queue/stored.ts'
import { deliversNothing } from '../sending/settings.ts'
import { lazy } from '../support/lazy.ts'

export interface FileTransportOptions {
  /** It is made if it does not exist. */
  directory: string | undefined
}

const OPTIONS = knownOptions<FileTransportOptions>('fileTransport()', { directory: true })

const mime = lazy(() => import('./mime.ts'))
const fs = () => process.getBuiltinModule('node:fs/promises')

/**
 * Writes each mail into a directory, and delivers nothing: an `.eml` file that a mail program opens, and a
 * `.json` file for code to read. The names sort by time.
 */
export function fileTransport(options: FileTransportOptions): DriverFactory<MailTransport> {
  const factory = withKnownOptions(options, OPTIONS, (): MailTransport => {
    if (typeof options?.directory !== 'string' || options.directory === '')
      throw configError("fileTransport() needs a directory, such as { directory: 'storage/mail' }.")
    const directory = resolve(options.directory)
    let count = 0
    return {
      async send(message) {
        const time = message.date.toISOString().replaceAll(/[-:.]/g, '')
        const path = join(
          directory,
          `${time}-${String(count++).padStart(6, '0')}-${crypto.randomUUID().slice(0, 8)}`,
        )
        await fs().mkdir(directory, { recursive: true })
        const { toMime } = await mime()
        await writeAtomically(`${path}.eml`, await withRealTimers(() => toMime(message).build()))
        await writeAtomically(
          `${path}.json`,
          JSON.stringify({ version: FORMAT_VERSION, message: toStored(message) }, null, 2),
        )
      },
      async ping() {
        await fs().mkdir(directory, { recursive: true })
        await fs().access(directory, fs().constants.W_OK)
      },
    }
  })
  return deliversNothing(factory)
}

/** Whoever lists the directory never sees half a mail. Only the owner may read it: mail holds reset links. */
async function writeAtomically(path: string, content: string | Uint8Array): Promise<void> {
  const partial = `${path}.partial`
  try {
    await fs().writeFile(partial, content, { mode: 0o600 })
    await fs().rename(partial, path)
  } catch (error) {
    await fs().rm(partial, { force: true })
    throw error
  }
}
