import { LogError } from './errors.ts'

/** How long a reader may take nothing before lines are given up, in milliseconds. */
const PATIENCE = 5000
const PAUSE = 2

/** Not imported: making an ES module of `node:fs` loads its streams and promises too. */
export const fs = process.getBuiltinModule('node:fs')

/**
 * Writes whole lines to a file descriptor before it returns, so that no exit and no crash can lose them.
 * `process.stdout` would queue them in memory whenever a pipe is full.
 */
export class Descriptor {
  readonly fd: number
  /** The last write stopped in mid-line. */
  #isTorn = false
  /** The reader has outlasted our patience. Until it reads again, nobody waits for it. */
  #isStalled = false

  constructor(fd: number) {
    this.fd = fd
  }

  write(line: string): void {
    const bytes = Buffer.from(this.#isTorn ? `\n${line}` : line)
    let waited = 0
    for (let offset = 0; offset < bytes.length;) {
      const written = this.#writeSome(bytes, offset)
      if (written > 0) {
        offset += written
        waited = 0
        this.#isStalled = false
        this.#isTorn = offset < bytes.length
      } else if (this.#isStalled || waited >= PATIENCE) {
        this.#isStalled = true
        throw new LogError('E_LOG_UNAVAILABLE', 'Nothing is reading the output. Check what it is piped to.')
      } else {
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE)
        waited += PAUSE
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

export const standardOutput = new Descriptor(1)
export const standardError = new Descriptor(2)
