import { isIntrospected } from '../../runtime/facade/introspection.ts'
import { MOCK, mockMarkerOf } from '../../runtime/facade/mock-marker.ts'
import { findProperty, type AnyFunction } from '../../runtime/values.ts'
import { mockControls } from './controls.ts'
import type { MockState } from './mock.ts'

export function mockStateOf(value: unknown): MockState | undefined {
  return mockMarkerOf(value) as MockState | undefined
}

/** An object that has every method, since an interface leaves no list of them at run time. */
export function createMockObject(state: MockState): object {
  const { name: label, sample } = state.original
  const methods = new Map<string, AnyFunction>()
  const own: Record<PropertyKey, unknown> = Object.defineProperties(
    {},
    {
      [MOCK]: { value: state },
      [Symbol.for('nodejs.util.inspect.custom')]: { value: () => `[Mock ${label}]` },
    },
  )
  const controls: Record<string, unknown> = mockControls(
    () => state,
    () => state,
  )

  function methodFor(name: string): AnyFunction {
    const method = (...args: unknown[]): unknown => state.receive(name, args, method)
    if (!methods.has(name)) methods.set(name, method)
    return methods.get(name)!
  }

  /** The real service, if `name` is one of its fields or getters and this mock lets those through. */
  function realHolderOf(name: string): object | undefined {
    if (state.mode !== 'partial' || state.expects(name)) return undefined
    const service = Object(state.original.service()) as object
    const property = findProperty(service, name)
    return property && typeof property.value !== 'function' ? service : undefined
  }

  function isData(name: string): boolean {
    const property = sample && findProperty(sample, name)
    return property !== undefined && typeof property.value !== 'function'
  }

  return new Proxy(own, {
    get(_, name) {
      if (typeof name === 'symbol' || Object.hasOwn(own, name)) return own[name]
      // A service may have an `expects` of its own.
      const isServiceMember = name === 'expects' && (state.expects(name) || (!!sample && name in sample))
      if (Object.hasOwn(controls, name) && !isServiceMember) return controls[name]
      if (state.expects(name)) return methodFor(name)
      if (name in Object.prototype) return own[name]
      if (isIntrospected(name) && !(name !== 'then' && sample && name in sample)) return undefined
      const holder = realHolderOf(name)
      if (holder) return Reflect.get(holder, name)
      return isData(name) ? undefined : methodFor(name)
    },
    set(_, name, value) {
      return Reflect.set((typeof name === 'string' && realHolderOf(name)) || own, name, value)
    },
    has: (_, name) =>
      name in own || (typeof name === 'string' && state.expects(name)) || (!!sample && name in sample),
    // So that a mock passes `instanceof` for the class that it replaces.
    getPrototypeOf: () => (sample?.constructor?.prototype as object | undefined) ?? Object.prototype,
  })
}
