import { processWide } from '@facade/core/support'
import { LogError } from '../errors.ts'

/** How long to wait for a reader that takes nothing before a write fails, in milliseconds. */
const STALL_TIMEOUT = 5000
const RETRY_DELAY = 2

/** Not imported: making an ES module of `node:fs` loads its streams and promises too. */
export const fs = process.getBuiltinModule('node:fs')

/**
 * Writes whole lines to a file descriptor before it returns, so that no exit and no crash can lose them.
 * `process.stdout` would queue them in memory whenever a pipe is full.
 */
export class LineWriter {
  readonly fd: number
  /** The last write stopped in mid-line. */
  #isMidLine = false
  /** A write has timed out. Until the reader reads again, writes fail without waiting. */
  #isStalled = false

  constructor(fd: number) {
    this.fd = fd
  }

  write(line: string): void {
    const bytes = Buffer.from(this.#isMidLine ? `\n${line}` : line)
    let waited = 0
    for (let offset = 0; offset < bytes.length;) {
      const written = this.#writeSome(bytes, offset)
      if (written > 0) {
        offset += written
        waited = 0
        this.#isStalled = false
        this.#isMidLine = offset < bytes.length
      } else if (this.#isStalled || waited >= STALL_TIMEOUT) {
        this.#isStalled = true
        throw new LogError('E_LOG_UNAVAILABLE', 'Nothing is reading the output. Check what it is piped to.')
      } else {
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_DELAY)
        waited += RETRY_DELAY
      }
    }
  }

  #writeSome(bytes: Buffer, offset: number): number {
    try {
      return fs.writeSync(this.fd, bytes, offset)
    } catch (error) {
      if ((error as { code?: unknown }).code === 'EAGAIN') return 0
      throw error
    }
  }
}

export const standardOutput = processWide('@facade/log:stdout', () => new LineWriter(1))
export const standardError = processWide('@facade/log:stderr', () => new LineWriter(2))
