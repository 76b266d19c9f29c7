/** An application, as far as a layer or an async context needs to know it. */
export interface AppState {
  readonly state: 'starting' | 'running' | 'stopping' | 'closed'
}

/**
 * What one test, one suite or the process has replaced. Layers form a tree: code sees its own layer
 * and those above it, and writes only to its own.
 */
export class Layer {
  readonly kind: 'process' | 'suite' | 'test'
  readonly parent: Layer | undefined
  /** The title of the test or suite, if its runner tells it. */
  name: string | undefined
  /** Set if it holds nothing itself, and only keeps its callers apart from the tests that are running. */
  writesToParent = false
  open = true
  app: AppState | undefined = undefined
  clock: TravelledTime | undefined = undefined
  /** A string prevents them too, and is the reason that the error gives. */
  preventsStrayCalls: boolean | string | undefined = undefined
  /** Oldest first. */
  readonly overrides: Override[] = []
  /** Run when the layer ends, newest first. One that throws fails the test. */
  readonly cleanups: (() => unknown)[] = []
  /** The last swap of each service that it ever replaced. Work that outlives the layer still gets those. */
  readonly replaced = new Map<unknown, Override>()
  /** The services whose use after the layer's end has been warned of. */
  readonly warnedOf = new Set<unknown>()
  /** Errors that fail the test at its end, although the code under test may have caught them. */
  readonly failures = new Set<Error>()
  /** For the message of a failed assertion: what each test that has ended did to this layer's fakes. */
  readonly hints = new Map<Layer, string>()
  /** How many assertions were made on fakes and mocks. */
  assertions = 0

  constructor(kind: Layer['kind'], parent?: Layer, name?: string) {
    this.kind = kind
    this.parent = parent
    this.name = name
  }

  get description(): string {
    return this.name ? `the ${this.kind} "${this.name}"` : `a ${this.kind}`
  }
}

/** A swapped service or a changed config value. */
export interface Override {
  /** The key of the service, or the config repository. */
  readonly subject: unknown
  readonly layer: Layer
  /** Run when the override is removed, to drop whatever was built from it. */
  readonly onRemove: Set<() => void>
}

/** The time in a layer: frozen, or running at a distance from the `Date` underneath. */
export type TravelledTime =
  | { readonly frozenAt: number }
  | { readonly offset: number; readonly source: DateConstructor }
