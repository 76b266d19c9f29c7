import { describeKey, toBindingKey, type FACADE, type Key } from '../container/key.ts'
import { looksMinified } from '../copies/names.ts'
import { reportLateCall } from '../layers/ended.ts'
import { runtime, type AsyncState } from '../state.ts'
import { findService } from './lookup.ts'

/** The parts of a facade that the code in this folder uses. */
export interface FacadeFunction {
  getFacadeAccessor(): Key
  readonly [FACADE]: { readonly hasFake: boolean }
}

/** One facade's link to its service. It caches the service until a binding, a swap or the application changes. */
export class Handle {
  readonly facade: FacadeFunction
  readonly #className: string | undefined
  /**
   * The facade's original `getFacadeAccessor`. An override may give another key each time, so its service is never
   * cached.
   */
  readonly #fixedAccessor: unknown
  #service: unknown = undefined
  #revision = -1
  #app: AsyncState['app'] = undefined
  #layer: AsyncState['layer'] = undefined

  constructor(facade: FacadeFunction, className: string | undefined, fixedAccessor: unknown) {
    this.facade = facade
    // A short name in capitals, such as `DB`, is more likely hand-written than minified.
    this.#className =
      className && looksMinified(className) && !/^[A-Z]+$/.test(className) ? undefined : className
    this.#fixedAccessor = fixedAccessor
  }

  /** What users call the facade: the name of its class, or else how it was made. */
  get name(): string {
    return this.#className || `Facade(${describeKey(toBindingKey(this.facade.getFacadeAccessor()))})`
  }

  /** `method` is the one that the caller is about to call, if any. */
  service(method?: string): unknown {
    return this.isCached(this.#service) ? this.#service : this.#lookUp(method)
  }

  /** Whether `service` is the cached service, and the cache is still valid for the caller. */
  isCached(service: unknown): boolean {
    const { revision, trackedBuilds, contextual } = runtime
    return (
      service === this.#service &&
      this.#revision === revision &&
      trackedBuilds === 0 &&
      (!contextual || this.#isSameContext())
    )
  }

  #isSameContext(): boolean {
    const context = runtime.contexts.getStore()
    return context?.app === this.#app && context?.layer === this.#layer
  }

  #lookUp(method: string | undefined): unknown {
    const { revision } = runtime
    const { value, scoped, swap } = findService(this.facade.getFacadeAccessor(), this.#className)
    const context = runtime.contexts.getStore()
    if (swap && context?.layer?.open === false) {
      if (method) reportLateCall(swap, `${this.name}.${method}()`)
      return value
    }
    // oxlint-disable-next-line typescript/unbound-method -- compared, not called
    if (!scoped && this.facade.getFacadeAccessor === this.#fixedAccessor) {
      this.#service = value
      this.#revision = revision
      this.#app = context?.app
      this.#layer = context?.layer
    }
    return value
  }
}
