import { directoryPath, invalidPath, isReachable, MAX_PATH_BYTES } from '../../files/paths.ts'

/** A file, by its key for requests and by its path for error messages. */
export interface Target {
  readonly path: string
  readonly key: string
}

/** Converts between the paths of a disk and the keys of its bucket. */
export class Keys {
  /** Empty, or with a slash at the end. */
  readonly #prefix: string

  constructor(prefix: string) {
    const directory = directoryPath(prefix)
    this.#prefix = directory && `${directory}/`
  }

  of(path: string): string {
    const key = this.#prefix + path
    if (Buffer.byteLength(key) <= MAX_PATH_BYTES) return key
    throw invalidPath(path, `is too long. With the disk's prefix, keep it within ${MAX_PATH_BYTES} bytes.`)
  }

  /** The slash at the end is what keeps `ab/` out of `a`. */
  below(directory: string): string {
    return directory === '' ? this.#prefix : `${this.of(directory)}/`
  }

  relative(key: string): string {
    return key.slice(this.#prefix.length)
  }

  /** `undefined` for a key such as `a//b` or `a/`, whose path would name another object or none. */
  pathOf(key: string): string | undefined {
    const path = this.relative(key)
    return isReachable(path) ? path : undefined
  }
}
