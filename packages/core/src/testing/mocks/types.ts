/** What `expect.any(String)` and its kind return, in Vitest and in Jest. */
export interface AsymmetricMatcher {
  asymmetricMatch(other: unknown): boolean
}

type Method = (...args: never) => unknown

/** A class whose instances a service hands out, or the class of the service itself. */
export interface HandleClass {
  readonly Class: { readonly prototype: object }
  /** The methods that return another handle, and the class of each. A spy returns a placeholder for it. */
  readonly derives?: Readonly<Record<string, { readonly prototype: object }>>
  /** The methods that only delegate to other methods, which a spy therefore runs. They must use no private member. */
  readonly runsOnSpy?: readonly string[]
  /** Makes an equal handle. Needed where methods call each other, so that a mock counts only the outer call. */
  readonly clone?: (handle: never) => object
  /** A prefix for the names of the methods, if they would clash with those of the service: `'lock.'`. */
  readonly prefix?: string
}

/** The methods with a prefix, which a service declares in a member that exists only as a type. */
type HandleMethods<Service> = '~handleMethods' extends keyof Service
  ? NonNullable<Service['~handleMethods']>
  : unknown

export type MethodName<Service> = unknown extends Service
  ? string
  : (
      | { [Name in keyof Service]-?: NonNullable<Service[Name]> extends Method ? Name : never }[keyof Service]
      | keyof HandleMethods<Service>
    ) &
      string

export type AsyncMethodName<Service> = {
  [Name in keyof Service]-?: Service[Name] extends (...args: never) => infer Result
    ? [Result] extends [PromiseLike<unknown>]
      ? Name
      : never
    : never
}[keyof Service] &
  string

/** The parameters and the result of each overload, up to five. `Parameters` sees only the last. */
type Overloads<F> = F extends {
  (...args: infer A1): infer R1
  (...args: infer A2): infer R2
  (...args: infer A3): infer R3
  (...args: infer A4): infer R4
  (...args: infer A5): infer R5
}
  ? [A1, R1] | [A2, R2] | [A3, R3] | [A4, R4] | [A5, R5]
  : [unknown[], unknown]

type Signature<Service, Name> = Name extends keyof Service
  ? Overloads<NonNullable<Service[Name]>>
  : Name extends keyof HandleMethods<Service>
    ? Overloads<HandleMethods<Service>[Name]>
    : [unknown[], unknown]
export type ArgsOf<Service, Name> = Extract<Signature<Service, Name>[0], unknown[]>
export type ResultOf<Service, Name> = Signature<Service, Name>[1]

type Matching<Args extends unknown[]> = { [I in keyof Args]: Args[I] | AsymmetricMatcher }

type At<Args extends unknown[], Index extends number> = Args extends unknown
  ? `${Index}` extends keyof Args
    ? Args[Index]
    : number extends Args['length']
      ? Args[number]
      : undefined
  : never

declare const alsoAccepted: unique symbol

/**
 * A further type for a parameter, as in `key: string | AlsoAccepted<number>`. Calls and `with` take it. The callbacks
 * of a mock are typed without it, so that one which reads `key.length` compiles.
 */
export type AlsoAccepted<Type extends number | Method> = Type & { readonly [alsoAccepted]?: never }

type MainType<Arg> = unknown extends Arg
  ? Arg
  : Arg extends readonly (infer Item)[]
    ? [Item] extends [WithoutAlsoAccepted<Item>]
      ? Arg
      : Arg extends unknown[]
        ? WithoutAlsoAccepted<Item>[]
        : readonly WithoutAlsoAccepted<Item>[]
    : WithoutAlsoAccepted<Arg>

type WithoutAlsoAccepted<Arg> = Arg extends number | Method
  ? typeof alsoAccepted extends keyof Arg
    ? never
    : Arg
  : Arg

type MainTypes<Args extends unknown[]> = { [I in keyof Args]: MainType<Args[I]> }

/** A callback for a call of any overload. The compiler fits no function to a union of parameter lists. */
type Callback<Args extends unknown[], Result, All extends unknown[] = Args> = (
  Args extends unknown ? ([All] extends [Args] ? false : true) : never
) extends false
  ? (...args: Args) => Result
  : (...args: [At<Args, 0>, At<Args, 1>, At<Args, 2>, At<Args, 3>, At<Args, 4>, At<Args, 5>]) => Result

/** Says which calls are meant, and how many. */
export interface CallConstraints<Args extends unknown[]> {
  /** Calls with these arguments, compared deeply. Matchers such as `expect.any(String)` work at any depth. */
  with(...args: Matching<Args>): this
  /** Calls whose arguments the predicate accepts. */
  withArgs(predicate: Callback<MainTypes<Args>, boolean>): this
  withAnyArgs(): this
  withNoArgs(): this
  once(): this
  twice(): this
  never(): this
  times(count: number): this
  /** Makes the next count a minimum: `atLeast().once()`. */
  atLeast(): this
  /** Makes the next count a maximum: `atMost().times(3)`. */
  atMost(): this
  between(minimum: number, maximum: number): this
}

/** A call that a mock expects, and its answer. With no count, any number of calls will do, even none. */
export interface Expectation<Args extends unknown[], Result> extends CallConstraints<Args> {
  /** Fails if this is called after an ordered expectation that was set later on the same mock. */
  ordered(): this
  /** Makes this a fallback, which any other expectation for the method comes before. */
  byDefault(): this
  /** Returns these values in turn, repeating the last. For an async method, give the value or a promise. */
  andReturn(...values: (Result | Awaited<Result>)[]): this
  /** Returns what these functions make of the arguments, in turn, repeating the last. */
  andReturnUsing(...answers: Callback<MainTypes<Args>, Result | Awaited<Result>>[]): this
  /** Returns the mock, for methods that chain. */
  andReturnSelf(): this
  /** Throws, or rejects if the method is async. */
  andThrow(error: unknown): this
  /** Returns a promise of these values in turn, repeating the last. */
  andResolve(
    ...values: Awaited<Extract<Result, PromiseLike<unknown>> | (unknown extends Result ? Result : never)>[]
  ): this
  andReject(error: unknown): this
  /** Calls the real method. */
  passthru(): this
}

/** The methods with which a test sets and checks a mock's calls. */
export interface MockControls<Service> {
  /**
   * Expects calls to a method. On a facade, this replaces the service with a mock.
   *
   * @example
   * Cache.shouldReceive('get').once().with('key').andReturn('value')
   */
  shouldReceive<Name extends MethodName<Service>>(
    method: Name,
  ): Expectation<ArgsOf<Service, Name>, ResultOf<Service, Name>>
  /**
   * As `shouldReceive`, for exactly one call unless you give another count.
   *
   * @example
   * Cache.expects('get').with('key').andReturn(1)
   */
  expects<Name extends MethodName<Service>>(
    method: Name,
  ): Expectation<ArgsOf<Service, Name>, ResultOf<Service, Name>>
  /** Fails the test if the method is called. `with` narrows that to some arguments. */
  shouldNotReceive<Name extends MethodName<Service>>(
    method: Name,
  ): Expectation<ArgsOf<Service, Name>, ResultOf<Service, Name>>
  /**
   * Asserts that the method was called. Each link is checked as it is added, so `once().with(a)` first
   * demands one call in all, while `with(a).once()` allows others.
   *
   * @example
   * Cache.shouldHaveReceived('put').with('name', 'Ada', 10).once()
   */
  shouldHaveReceived<Name extends MethodName<Service>>(
    method: Name,
    args?: Matching<ArgsOf<Service, Name>>,
  ): CallConstraints<ArgsOf<Service, Name>>
  /** Asserts that the method was not called, or not with these arguments. */
  shouldNotHaveReceived<Name extends MethodName<Service>>(
    method: Name,
    args?: Matching<ArgsOf<Service, Name>>,
  ): void
}

/** An object that has the type of its service, and the methods that program it. */
export type Mock<Service> = Service & MockControls<Service>

/** The public members of a service: what a replacement needs, although it cannot have the private ones. */
export type Public<Service> = Service extends (...args: never) => unknown
  ? Service
  : { [Name in keyof Service]: Service[Name] }
