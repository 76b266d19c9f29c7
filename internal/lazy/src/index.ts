import { withoutContext } from '@facade/core/support'

type Method = (...args: unknown[]) => unknown

/** A value whose code is loaded at its first use, so that a process which never uses it starts sooner. */
export class Lazy<Value> {
  /** Set once it has loaded. */
  value: Value | undefined
  #load: () => Promise<Value>
  readonly #guard: (() => void) | undefined
  #loading: Promise<Value> | undefined

  /** `guard` checks a stand-in's call before it waits: by the end of the load, a test may have allowed stray calls. */
  constructor(load: () => Promise<Value>, guard?: () => void) {
    this.#load = load
    this.#guard = guard
  }

  get isLoading(): boolean {
    return this.#loading !== undefined && this.value === undefined
  }

  /** Calls `callback` in this tick if the value has loaded, and otherwise once it has. Calls keep their order. */
  use<Result>(callback: (value: Value) => Result): Result | Promise<Awaited<Result>> {
    if (this.value) return callback(this.value)
    // A driver's timers and connections outlive the request that uses it first.
    this.#loading ??= withoutContext(this.#load)
    // Set here, and not as the load ends, where a new call could get ahead of those that are waiting.
    return this.#loading.then((value) => callback((this.value = value))) as Promise<Awaited<Result>>
  }

  /** Loads nothing, which Jest would refuse once a file's tests have ended. A value that loads later is closed first. */
  async close(this: Lazy<Value & { close(): void | Promise<void> }>): Promise<void> {
    if (this.#loading) return this.use((value) => value.close())
    const load = this.#load
    this.#load = async () => {
      const value = await load()
      await value.close()
      return value
    }
  }

  /** Stand-ins for these methods of the value. Each must be one that may give a promise. */
  methods<Name extends keyof Value>(...names: Name[]): Pick<Value, Name> {
    return this.methodsOf((value) => value, ...names)
  }

  /** As `methods`, for a part of the value. */
  methodsOf<Part, Name extends keyof Part>(
    partOf: (value: Value) => Part,
    ...names: Name[]
  ): Pick<Part, Name> {
    const standIn =
      (name: Name): Method =>
      (...args) => {
        const call = (value: Value) => (partOf(value)[name] as Method)(...args)
        return this.value ? call(this.value) : this.#useIfAllowed(call)
      }
    return Object.fromEntries(names.map((name) => [name, standIn(name)])) as Pick<Part, Name>
  }

  async #useIfAllowed(callback: (value: Value) => unknown): Promise<unknown> {
    this.#guard?.()
    return this.use(callback)
  }
}
