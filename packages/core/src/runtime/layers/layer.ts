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
  /** The title of the test or suite, if its runner provides one. */
  name: string | undefined
  /** Set on the layer of a scoped fixture, which holds nothing and only keeps the fixture apart from running tests. */
  writesToParent = false
  open = true
  app: AppState | undefined = undefined
  clock: TravelledTime | undefined = undefined
  /** A string also prevents stray calls, and is the reason that the error gives. */
  preventsStrayCalls: boolean | string | undefined = undefined
  /** The layer's swaps and config changes, oldest first. */
  readonly overrides: Override[] = []
  /** Run when the layer ends, newest first. One that throws fails the test. */
  readonly cleanups: (() => unknown)[] = []
  /** The layer's last swap of each service. Work that outlives the layer still gets those swaps. */
  readonly replaced = new Map<unknown, Override>()
  /** The services for which a call after the layer's end has already caused a warning. */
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
