import type { Stats } from 'node:fs'
import { dirname, join, resolve, sep } from 'node:path'
import { invalidPath, nameOf, parentOf } from '../../files/paths.ts'
import { lstat, mkdir, realpath, unlessMissing } from './fs.ts'

/** Turns the paths of a disk into locations on the machine, and refuses a link that leads outside. */
export class Root {
  readonly location: string
  /** With links resolved, and a separator at the end. */
  #real: string | undefined

  constructor(location: string) {
    this.location = resolve(location)
  }

  /** What is at `path` once every link is followed, or `undefined` if nothing is. */
  async follow(path: string, pathInErrors = path): Promise<string | undefined> {
    const root = this.#real ?? (await this.#resolve())
    if (root === undefined || path === '') return root
    const real = await realpath(root + path).catch(unlessMissing)
    if (real === undefined) {
      // What does exist of the path must be inside too, before anything is made below it.
      await this.follow(parentOf(path), pathInErrors)
      return undefined
    }
    if ((real + sep).startsWith(root)) return real
    throw invalidPath(
      pathInErrors,
      'leads out of the disk through a symbolic link. Give its target a disk of its own.',
    )
  }

  /** The location of `path` with no link at its end followed, or `undefined` if its directory is missing. */
  async entry(path: string): Promise<string | undefined> {
    const directory = await this.follow(parentOf(path), path)
    return directory && join(directory, nameOf(path))
  }

  /** The regular file at `path`, if there is one. */
  async file(path: string): Promise<{ location: string; stats: Stats; isLink: boolean } | undefined> {
    let location = await this.entry(path)
    let stats = location === undefined ? undefined : await lstat(location).catch(unlessMissing)
    const isLink = stats?.isSymbolicLink() === true
    if (isLink) {
      location = await this.follow(path)
      stats = location === undefined ? undefined : await lstat(location).catch(unlessMissing)
    }
    return stats?.isFile() ? { location: location!, stats, isLink } : undefined
  }

  /** Makes the directories above `path`, and returns its {@link entry}. */
  async prepare(path: string): Promise<string> {
    await this.entry(path)
    const location = join(this.#real ?? this.location, path)
    await mkdir(dirname(location), { recursive: true })
    return (await this.entry(path)) ?? location
  }

  async #resolve(): Promise<string | undefined> {
    const real = await realpath(this.location).catch(unlessMissing)
    if (real !== undefined) this.#real = real.endsWith(sep) ? real : real + sep
    return this.#real
  }
}
