import { ConfigError } from '../errors.ts'
import { isPlainObject, setOwn, show } from '../values.ts'

export function splitPath(path: string): string[] {
  const segments = typeof path === 'string' ? path.split('.') : ['']
  if (segments.includes('') || segments.length > 100) {
    throw new ConfigError(
      'E_CONFIG_INVALID',
      `${show(path)} is not a config path. Write it like 'cache.default'.`,
    )
  }
  return segments
}

/** Only own properties count, so that no path leads to a prototype. */
export function readPath(tree: unknown, segments: readonly string[]): unknown {
  let value = tree
  for (const segment of segments) {
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, segment)) return undefined
    value = (value as Record<string, unknown>)[segment]
  }
  return value
}

/** A tree with `value` at the path. It shares all else with `tree`, which is left as it was. */
export function withPath(tree: unknown, segments: readonly string[], value: unknown, depth = 0): unknown {
  const segment = segments[depth]
  if (segment === undefined) return value
  const copy = Array.isArray(tree) ? [...(tree as unknown[])] : isPlainObject(tree) ? { ...tree } : {}
  if (typeof tree === 'object' && tree !== null && !Array.isArray(tree) && !isPlainObject(tree)) {
    throw new ConfigError(
      'E_CONFIG_INVALID',
      `Cannot set '${segments.join('.')}': '${segments.slice(0, depth).join('.')}' is a class instance. Replace it whole.`,
    )
  }
  setOwn(copy, segment, withPath(readPath(tree, [segment]), segments, value, depth + 1))
  return copy
}

/** Whether one path lies within the other, so that a write to one can change a read of the other. */
export function overlaps(first: readonly string[], second: readonly string[]): boolean {
  return first.every((segment, index) => index >= second.length || segment === second[index])
}
