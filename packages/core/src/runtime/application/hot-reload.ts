import { isClass } from '../container/recipe.ts'
import { sourceOf } from '../copies/classes.ts'
import { isObjectLike, isPlainObject } from '../values.ts'

interface KeptDriver {
  readonly driver: unknown
  readonly factory: unknown
  readonly generation: number
}

/** What an application remembers from one hot reload to the next: the code that it has seen, and its drivers. */
export class HotReload {
  readonly #seen = new WeakSet<object>()
  readonly #drivers = new Map<string, KeptDriver>()
  readonly #keptCallbacks = new WeakSet<object>()
  #description: string | undefined
  #generation = 0
  #isKeeping = false

  constructor(options: object) {
    this.accept(options)
  }

  /** Notes these options, and says whether they come from reloaded code: they hold a new class, or a changed value. */
  accept(options: object): boolean {
    if (this.#seen.has(options) || Object.keys(options).length === 0) return false
    const classes: object[] = []
    const description = describe(options, classes, [])
    const isNew = description !== this.#description || classes.some((Class) => !this.#seen.has(Class))
    for (const each of [options, ...classes]) this.#seen.add(each)
    this.#description = description
    return isNew
  }

  nextGeneration(): void {
    this.#generation++
  }

  /**
   * The driver that an earlier generation built under this name, or else a new one. Its options are hidden inside
   * its factory, so a change to them cannot be seen.
   */
  driver<Driver>(name: string, factory: unknown, build: () => Driver): Driver {
    const kept = this.#drivers.get(name)
    // Without a reload in between, a different factory comes from `Config.set`, and needs a new driver.
    const fits = kept && (kept.generation < this.#generation || kept.factory === factory)
    const driver = fits ? (kept.driver as Driver) : this.keep(build)
    this.#drivers.set(name, { driver, factory, generation: this.#generation })
    return driver
  }

  /** Runs `callback`. The terminating callbacks that it adds close drivers, and so wait for the real shutdown. */
  keep<Result>(callback: () => Result): Result {
    const wasKeeping = this.#isKeeping
    this.#isKeeping = true
    try {
      return callback()
    } finally {
      this.#isKeeping = wasKeeping
    }
  }

  noteTerminating(callback: object): void {
    if (this.#isKeeping) this.#keptCallbacks.add(callback)
  }

  isKept(callback: object): boolean {
    return this.#keptCallbacks.has(callback)
  }
}

/** A fingerprint that is the same for equal options. It adds the classes that it meets to `classes`. */
function describe(value: unknown, classes: object[], parents: readonly object[]): string {
  if (isClass(value)) {
    classes.push(value)
    return value.name
  }
  if (typeof value === 'function') return sourceOf(value)
  if (!isObjectLike(value)) return `${typeof value} ${String(value as string)}`
  if (!(Array.isArray(value) || isPlainObject(value)) || parents.includes(value)) return 'an object'
  const entries = Object.entries(value).map(
    ([key, item]) => `${key}: ${describe(item, classes, [...parents, value])}`,
  )
  return `{${entries.join(', ')}}`
}
