import { isDeepStrictEqual, types } from 'node:util'
import { isSameClass } from '../../runtime/copies/classes.ts'
import { isPlainObject, pathStep } from '../../runtime/values.ts'
import { warnInTest } from '../assertions/warnings.ts'
import {
  contentOf,
  isBinary,
  isError,
  isLongTypedArray,
  isReadableBuiltIn,
  propertyKeysOf,
  tagOf,
} from './built-ins.ts'
import {
  hasNativeState,
  hiddenGettersOf,
  mayHavePrivateFields,
  seemsToHavePrivateState,
} from './hidden-state.ts'
import { isMatcher, satisfies } from './matchers.ts'
import { privateFieldsOf } from './private-fields.ts'
import { fieldsOf, isPartialCopy, originals, tryToRead } from './record.ts'

/** The first place where two values differ. */
export interface Difference {
  readonly path: string
  readonly expected: unknown
  readonly actual: unknown
}

interface Comparison {
  /** The pairs that are being compared further up. */
  readonly comparing: Map<object, Set<object>>
  /** Lets two objects match whatever their classes and fields. */
  readonly isEquivalent?: (expected: object, actual: object) => boolean
  /** Ignores what the codec drops: holes, the other properties of an array, and those that are not enumerable. */
  readonly isStored?: boolean
}

/** Two parts that must match, and the step that leads to them. */
type Pair = readonly [step: string, expected: unknown, actual: unknown]

const ERROR_KEYS = ['name', 'message', 'cause', 'errors']
const INDEX = /^(?:0|[1-9]\d*)$/

/**
 * Whether `actual` deeply equals `expected`, which may hold asymmetric matchers at any depth. Classes must agree, and
 * so must symbol keys and private fields. A property that is `undefined` counts as absent, and a stack does not count.
 */
export function matches(expected: unknown, actual: unknown): boolean {
  return findDifference(expected, actual) === undefined
}

export function findDifference(
  expected: unknown,
  actual: unknown,
  comparison: Comparison = { comparing: new Map() },
  path = '',
): Difference | undefined {
  const here = { path, expected, actual }
  if (Object.is(expected, actual)) return undefined
  if (isMatcher(expected)) return satisfies(expected, actual) ? undefined : here
  if (!isComposite(expected) || !isComposite(actual)) return here
  const { comparing, isEquivalent } = comparison
  if (originals.get(actual) === expected || isEquivalent?.(expected, actual)) return undefined
  if (!isSameKind(expected, actual) || !Object.is(contentOf(expected), contentOf(actual))) return here

  // A pair that is already being compared further up is a cycle, and is settled there.
  const partners = comparing.get(expected) ?? new Set()
  if (partners.has(actual)) return undefined
  comparing.set(expected, partners.add(actual))
  try {
    const differenceIn = (pairs: readonly Pair[] | undefined) => {
      for (const [step, one, other] of pairs ?? []) {
        const difference = findDifference(one, other, comparison, path + step)
        if (difference) return difference
      }
      return pairs ? undefined : here
    }
    if (!haveSameMembers(expected, actual, comparison)) return here
    return (
      differenceIn(propertyPairs(expected, actual, comparison)) ?? differenceIn(hiddenPairs(expected, actual))
    )
  } finally {
    partners.delete(actual)
  }
}

function isComposite(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

/** Built-ins are compared by name, because Jest's sandbox has its own `Array`, `Date` and `Map`. */
function isSameKind(expected: object, actual: object): boolean {
  if (isReadableBuiltIn(expected) !== isReadableBuiltIn(actual)) return false
  if (isPlainObject(expected) || isPlainObject(actual))
    return isPlainObject(expected) && isPlainObject(actual)
  const [one, other] = [expected, actual].map((value) =>
    Reflect.getPrototypeOf(isPartialCopy(value) ? originals.get(value)! : value)!,
  )
  if (one === other) return true
  if (tagOf(expected) !== tagOf(actual)) return false
  // Fake timers make dates of a class of their own, which they call `Date`.
  if (types.isDate(expected)) return expected.constructor.name === actual.constructor.name
  return one!.constructor !== other!.constructor && isSameClass(one!.constructor, other!.constructor)
}

/** `undefined` if the two differ in a way that no pair of values shows. */
function propertyPairs(expected: object, actual: object, { isStored }: Comparison): Pair[] | undefined {
  const isArray = Array.isArray(expected)
  if (isArray && expected.length !== (actual as unknown[]).length) return undefined
  if (isLongTypedArray(expected))
    return isStored || expected.constructor !== actual.constructor || isDeepStrictEqual(expected, actual)
      ? []
      : undefined

  const errorKeys: (string | symbol)[] = isError(expected) ? ERROR_KEYS : []
  const pairs: Pair[] = []
  for (const key of new Set([...errorKeys, ...propertyKeysOf(expected), ...propertyKeysOf(actual)])) {
    const isIndex = isArray && typeof key === 'string' && INDEX.test(key)
    const isErrorKey = errorKeys.includes(key)
    const [one, other] = [expected, actual].map((value) => Object.getOwnPropertyDescriptor(value, key))
    if (key === 'stack' && errorKeys.length > 0) continue
    if (isStored && !isErrorKey && (isArray ? !isIndex : !one?.enumerable && !other?.enumerable)) continue
    if (!isStored && (one && other ? one.enumerable !== other.enumerable : isIndex)) return undefined
    const read = (value: object): unknown =>
      isErrorKey || Object.hasOwn(value, key) ? Reflect.get(value, key) : undefined
    pairs.push([pathStep(isIndex ? Number(key) : key), read(expected), read(actual)])
  }
  return pairs
}

/** `undefined` if there is state that cannot be read, as in a promise. Such a value equals nothing but itself. */
function hiddenPairs(expected: object, actual: object): Pair[] | undefined {
  if (isPlainObject(expected)) return []
  const isBuiltIn = isReadableBuiltIn(expected)
  if (!isBuiltIn && tagOf(expected) !== '[object Object]') return undefined
  if ([expected, actual].some((value) => types.isProxy(value) && Reflect.ownKeys(value).length === 0))
    return undefined
  if (!isBuiltIn && hasNativeState(expected)) return undefined

  // The private fields of a partial copy are those of its original, which may have changed since.
  if (isPartialCopy(actual) && !matches(fieldsOf(actual), fieldsOf(originals.get(actual)!)))
    return [['', fieldsOf(expected), fieldsOf(actual)]]
  const holders = [expected, actual].map((value) => (isPartialCopy(value) ? originals.get(value)! : value))
  return privatePairs(holders[0]!, holders[1]!)
}

/** Private fields as the engine has them, or else, as for compiled ones, what the getters show of them. */
function privatePairs(expected: object, actual: object): Pair[] {
  const [fields, others] = [expected, actual].map(
    (value) => (mayHavePrivateFields(value) && privateFieldsOf(value)) || [],
  )
  if (fields!.length > 0 && fields!.length === others!.length)
    return fields!.map(([name, value], index) => [`.${name}`, value, others![index]![1]])

  // The getters of a Buffer tell where in memory it lies.
  const getters = isBinary(expected) ? [] : hiddenGettersOf(expected)
  if (getters.length === 0 && seemsToHavePrivateState(expected)) {
    warnInTest(
      `Two instances of ${expected.constructor.name} are compared without their private state, which cannot be read. ` +
        'Give the class getters, compile it for ES2022 or later, or assert with a predicate.',
    )
  }
  return getters.map((key) => [pathStep(key), tryToRead(expected, key)?.value, tryToRead(actual, key)?.value])
}

/**
 * Compares the members of two Maps or Sets in any order. A matcher may fit several members, so this is a bipartite
 * matching.
 */
function haveSameMembers(expected: object, actual: object, comparison: Comparison): boolean {
  if (!types.isMap(expected) && !types.isSet(expected)) return true
  if (!types.isMap(actual) && !types.isSet(actual)) return false
  const [wanted, found] = [[...expected], [...actual]]
  if (wanted.length !== found.length) return false
  const takenBy = new Map<number, number>()

  function place(member: number, tried: Set<number>): boolean {
    // The search starts at the member's own position, where its match most often is.
    for (let offset = 0; offset < found.length; offset++) {
      const candidate = (member + offset) % found.length
      if (tried.has(candidate) || findDifference(wanted[member], found[candidate], comparison)) continue
      tried.add(candidate)
      const holder = takenBy.get(candidate)
      if (holder !== undefined && !place(holder, tried)) continue
      takenBy.set(candidate, member)
      return true
    }
    return false
  }
  return wanted.every((_, member) => place(member, new Set()))
}
