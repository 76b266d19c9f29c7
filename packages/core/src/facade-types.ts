import type { Application } from './runtime/application/application.ts'
import type { Key } from './runtime/container/key.ts'
import type { AsyncMethodName, Mock, MockControls, Public } from './testing/mocks/types.ts'

/** What every facade has, besides the members of its service. */
export interface FacadeStatics<Service> extends MockControls<Service> {
  /** Only so that a class can extend the facade. There are no instances. */
  new (): object
  /** The key of the service. A subclass may override it. */
  getFacadeAccessor(): Key
  /** The service itself, or whatever has replaced it. */
  getFacadeRoot(): Service
  /** Points all facades at an application. `createApp` already does. */
  setFacadeApplication(app: Application | undefined): void
  /** Replaces the service, for the facade and for injection, until `restore()`, the test's end or `using`. */
  swap(replacement: Public<Service>): Disposable
  /** Undoes the caller's swaps, fakes and mocks of this service. */
  restore(): void
  /** Whether a fake, a mock or a swap is in place. */
  isFake(): boolean
  /** Makes the facade resolve a transient binding again at its next use. */
  clearResolvedInstance(): void
  /** Replaces the service with one that records every call and returns nothing. */
  spy(): Mock<Service>
  /** Mocks the methods that get an expectation. The others go to the service. */
  partialMock(): Mock<Service>
}

/** What the `fake` option adds to a facade. */
export interface FakeStatics<Fake, Args extends unknown[]> {
  /** Replaces the service with its fake until `restore()`, the test's end or `using`. */
  fake(...args: Args): Fake & Disposable
  /** Replaces the service with its fake while `callback` runs. */
  fakeFor<Result>(callback: (fake: Fake) => Result, ...args: Args): Result
}

type Members<Service, Hidden extends PropertyKey> = Service extends (...args: never) => unknown
  ? Service
  : Omit<Service, Hidden | Exclude<keyof FacadeStatics<unknown>, 'expects'> | 'then' | symbol>

/** A facade: the members of its service, as statics. */
export type FacadeOf<Service> = Members<Service, never> & FacadeStatics<Service>

/** A facade with `fake()`, which also has the members that only its fake has. */
export type FakeableFacade<Service, Fake, Args extends unknown[]> = Members<Service, 'fake' | 'fakeFor'> &
  Members<Fake, keyof Service | 'fake' | 'fakeFor'> &
  FacadeStatics<Service> &
  FakeStatics<Fake, Args>

export interface FacadeOptions<Service> {
  /**
   * The methods that return a promise, so that their mocks do too. Methods declared `async` are recognised
   * without this where the class is known. The compiler checks that none is left out.
   */
  asyncMethods?: Readonly<Record<AsyncMethodName<Service>, true>>
}

export interface FakeOptions<Service, Fake, Args extends unknown[]> extends FacadeOptions<Service> {
  /** Makes the fake. `actual` returns the real service, and the other arguments are those of `fake(...)`. */
  fake: (actual: () => Service, ...args: Args) => Fake
}
