import type { DriverEntry } from '../../contract.ts'
import { directoryPath, invalidPath, isReachable, MAX_PATH_BYTES } from '../../files/paths.ts'

/** A file, by its key for requests and by its path for error messages. */
export interface Target {
  readonly path: string
  readonly key: string
}

/** One page of a listing. */
export interface Page {
  readonly objects: readonly { key: string; size: number; lastModified: Date }[]
  /** The directories, each with a slash at its end. */
  readonly prefixes: readonly string[]
}

/** Converts between the paths of a disk and the keys of its bucket or container. */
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

  target(path: string): Target {
    return { path, key: this.of(path) }
  }

  /** The slash at the end is what keeps `ab/` out of `a`. */
  below(directory: string): string {
    return directory === '' ? this.#prefix : `${this.of(directory)}/`
  }

  relative(key: string): string {
    return key.slice(this.#prefix.length)
  }

  /** Leaves out a key such as `a//b` or `a/`, whose path would name another object or none. */
  entriesOf({ objects, prefixes }: Page): DriverEntry[] {
    const entries: DriverEntry[] = [
      ...objects.map(({ key, ...info }) => ({ type: 'file' as const, path: this.relative(key), info })),
      ...prefixes.map((prefix) => ({ type: 'directory' as const, path: this.relative(prefix.slice(0, -1)) })),
    ]
    return entries.filter(({ path }) => isReachable(path))
  }
}
