import { dirname, resolve } from 'node:path'
import { ConfigError, type DriverFactory } from '@facade/core'
import { knownOptions, messageOf, realTimers, withKnownOptions } from '@facade/core/support'
import { fs, LineWriter } from '../channels/line-writer.ts'
import type { LogChannel } from '../contract.ts'
import { acceptsFrom, type LevelSetting } from '../entries/levels.ts'
import { LogError } from '../errors.ts'
import { formatJson } from '../formats/json.ts'

export interface FileChannelOptions {
  /** The file to append to. It and its directories are made when they are first needed. */
  path: string | undefined
  /** Default: `config.log.level`. */
  level?: LevelSetting
}

const OPTIONS = knownOptions<FileChannelOptions>('fileChannel()', { path: true, level: true })

/** How often to check whether the file was moved or deleted, in milliseconds. */
const ROTATION_CHECK_INTERVAL = 1000

/**
 * Appends a line of JSON for each entry, before the call returns.
 *
 * @example
 * fileChannel({ path: 'storage/logs/app.log', level: 'warn' })
 */
export function fileChannel(options: FileChannelOptions): DriverFactory<LogChannel> {
  if (typeof options?.path !== 'string' || options.path === '')
    throw new ConfigError('E_CONFIG_INVALID', "fileChannel() needs a path: fileChannel({ path: 'app.log' }).")
  const accepts = acceptsFrom(options.level, 'fileChannel()')
  const path = resolve(options.path)

  return withKnownOptions(options, OPTIONS, () => {
    const file = new LogFile(path)
    return {
      accepts,
      write: (entry) => file.append(formatJson(entry)),
      ping: async () => file.check(),
      close: () => file.close(),
    }
  })
}

class LogFile {
  readonly #path: string
  #open: LineWriter | undefined
  #checkedAt = 0
  /** A full disk lets a file be opened, so only the last write can tell. */
  #writeFailure: LogError | undefined

  constructor(path: string) {
    this.#path = path
  }

  append(line: string): void {
    const lines = this.#ensureOpen()
    try {
      lines.write(line)
      this.#writeFailure = undefined
    } catch (cause) {
      throw (this.#writeFailure = this.#unavailableError(cause))
    }
  }

  check(): void {
    this.#ensureOpen()
    if (this.#writeFailure) throw this.#writeFailure
  }

  close(): void {
    const open = this.#open
    this.#open = undefined
    if (open) fs.closeSync(open.fd)
  }

  #ensureOpen(): LineWriter {
    try {
      if (this.#open && this.#wasRotated(this.#open)) this.close()
      if (!this.#open) {
        fs.mkdirSync(dirname(this.#path), { recursive: true })
        this.#open = new LineWriter(fs.openSync(this.#path, 'a', 0o640))
      }
      return this.#open
    } catch (cause) {
      throw this.#unavailableError(cause)
    }
  }

  #wasRotated({ fd }: LineWriter): boolean {
    // Not `Date`: a test that freezes it must not stop the check.
    const now = realTimers.now()
    if (now - this.#checkedAt < ROTATION_CHECK_INTERVAL) return false
    this.#checkedAt = now
    const named = fs.statSync(this.#path, { bigint: true, throwIfNoEntry: false })
    return named?.ino !== fs.fstatSync(fd, { bigint: true }).ino
  }

  #unavailableError(cause: unknown): LogError {
    return new LogError(
      'E_LOG_UNAVAILABLE',
      `Cannot write to ${this.#path} (${messageOf(cause)}). Check its permissions and the free space.`,
      { cause },
    )
  }
}
