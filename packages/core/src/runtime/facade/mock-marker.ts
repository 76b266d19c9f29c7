import { isObjectLike } from '../values.ts'

/** The property under which a mock keeps its state. */
export const MOCK = Symbol.for('@facade/core:mock')

/** All that a facade needs to know of a mock. */
export interface MockMarker {
  /** `replacement` is the fake or swap that the mock was put over. */
  readonly original: { readonly replacement: unknown }
}

export function mockMarkerOf(value: unknown): MockMarker | undefined {
  return isObjectLike(value)
    ? (Object.getOwnPropertyDescriptor(value, MOCK)?.value as MockMarker | undefined)
    : undefined
}
