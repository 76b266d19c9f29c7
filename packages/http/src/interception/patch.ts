type Method = (this: unknown, ...args: unknown[]) => unknown

/** `original` is bound to `self`, the call's `this`. */
export type Interceptor<Args extends unknown[], Self> = (
  original: (...args: Args) => unknown,
  args: Args,
  self: Self,
) => unknown

/** A registered symbol, so that no copy of this package wraps what another has wrapped. */
const PATCHED = Symbol.for('facade.http.patched')

/** Wraps a method for good, unless it is wrapped, and says whether it did. */
export function patch<Args extends unknown[], Self = object>(
  owner: object,
  name: string,
  intercept: Interceptor<Args, Self>,
): boolean {
  const method: unknown = Reflect.get(owner, name)
  if (typeof method !== 'function' || Reflect.get(method, PATCHED) === method) return false
  // A proxy keeps what others have put on the function, such as the controls of a runner's mock.
  const wrapper: Method = new Proxy(method as Method, {
    apply: (target, self: Self, args) =>
      intercept((...given) => target.apply(self, given), args as Args, self),
    get: (target, key): unknown => (key === PATCHED ? wrapper : Reflect.get(target, key)),
  })
  return Reflect.set(owner, name, wrapper)
}
