import { types } from 'node:util'
import { CodecError, messageOf } from '../errors.ts'
import { isPlainObject, pathStep, setOwn, show } from '../values.ts'
import { builtInCodecOf } from './built-ins.ts'
import { classes, findRegisteredCopy } from './classes.ts'

/** The deepest nesting of a stored value: far more than real data has, and far less than would overflow the stack. */
export const MAX_DEPTH = 256

/** An instance of a registered class, or of one in `built-ins.ts`, inside a snapshot. */
export class Boxed {
  readonly name: string
  readonly stored: unknown
  readonly isBuiltIn: boolean

  constructor(name: string, stored: unknown, isBuiltIn = false) {
    this.name = name
    this.stored = stored
    this.isBuiltIn = isBuiltIn
  }
}

/** Thrown from deep in a value. The path is collected on the way out, so that valid values never pay for it. */
class UnstorableValue {
  readonly what: string
  readonly options: { cause?: unknown } | undefined
  readonly steps: { step: string; parent: object }[] = []

  constructor(what: string, options?: { cause: unknown }) {
    this.what = what
    this.options = options
  }
}

const TOO_DEEP = 'too deep'

/** A checked deep copy, with registered classes boxed. Every value that is stored passes these rules. */
export function takeSnapshot(value: unknown): unknown {
  try {
    return copy(value, 0)
  } catch (thrown) {
    throw thrown instanceof UnstorableValue ? explain(thrown) : thrown
  }
}

function copy(value: unknown, depth: number): unknown {
  if (typeof value !== 'object') {
    if (typeof value === 'function' || typeof value === 'symbol')
      throw new UnstorableValue(`a ${typeof value}`)
    return value
  }
  if (value === null) return null
  if (depth >= MAX_DEPTH) throw new UnstorableValue(TOO_DEEP)
  const prototype = Object.getPrototypeOf(value) as object | null
  if (prototype === Object.prototype) return copyProperties(value, {}, depth)
  if (prototype === Array.prototype) return copyItems(value as unknown[], depth, indexStep)
  if (prototype === null) return copyProperties(value, Object.create(null) as object, depth)
  return copyInstance(value, prototype, depth)
}

function copyProperties(source: object, target: object, depth: number): object {
  let key = ''
  try {
    for (key of Object.keys(source)) {
      const item = copy((source as Record<string, unknown>)[key], depth + 1)
      if (key === '__proto__') setOwn(target, key, item)
      else (target as Record<string, unknown>)[key] = item
    }
    return target
  } catch (thrown) {
    throw locate(thrown, pathStep(key), source)
  }
}

const indexStep = (index: number) => `[${index}]`

function copyItems(
  items: unknown[],
  depth: number,
  stepTo: (index: number) => string,
  parent: object = items,
) {
  const copies: unknown[] = []
  try {
    for (let index = 0; index < items.length; index++) copies.push(copy(items[index], depth + 1))
    return copies
  } catch (thrown) {
    throw locate(thrown, stepTo(copies.length), parent)
  }
}

function copyInstance(value: object, prototype: object, depth: number): unknown {
  const registered = classes.byPrototype.get(prototype)
  if (registered) {
    let stored: unknown
    try {
      stored = registered.encode(value)
    } catch (cause) {
      throw new UnstorableValue(`a ${registered.className} whose encode() failed (${messageOf(cause)})`, {
        cause,
      })
    }
    return new Boxed(registered.name, copyItems([stored], depth, () => '', value)[0])
  }
  if (isPlainObject(value)) return copyProperties(value, {}, depth)
  if (Buffer.isBuffer(value)) return Buffer.from(value)
  // A subclass of `Array` is stored as an array, because database clients return rows in one.
  if (Array.isArray(value) && !findRegisteredCopy(prototype)) return copyItems(value, depth, indexStep)

  // Built-ins are recognised by name and not by identity, for Jest's sandbox and for fake timers, whose dates name
  // `Date` as their constructor. A subclass has another name, and is refused, because it would come back as its parent.
  const name = (prototype as { constructor?: { name?: string } }).constructor?.name ?? ''
  if (types.isDate(value) && (value.constructor?.name === 'Date' || prototype === Date.prototype))
    return new Date(value.getTime())
  if (name === 'Uint8Array' && types.isUint8Array(value)) return new Uint8Array(value)
  if (name === 'Set' && types.isSet(value)) return new Set(copyItems([...value], depth, indexStep, value))
  if (name === 'Map' && types.isMap(value)) {
    const keys = copyItems([...value.keys()], depth, (index) => `.keys()[${index}]`, value)
    const items = copyItems([...value.values()], depth, (index) => `.get(${show(keys[index])})`, value)
    return new Map(keys.map((key, index) => [key, items[index]]))
  }
  if (!builtInCodecOf(value, name) && findRegisteredCopy(prototype))
    return copyInstance(value, prototype, depth)
  return boxBuiltIn(value, name)
}

function boxBuiltIn(value: object, name: string): Boxed {
  const builtIn = builtInCodecOf(value, name)
  if (!builtIn) throw new UnstorableValue(describeInstance(value, name))
  try {
    return new Boxed(name, builtIn.encode(value as never), true)
  } catch (cause) {
    throw new UnstorableValue(`a ${name} that cannot be read (${messageOf(cause)})`, { cause })
  }
}

function describeInstance(value: object, className: string): string {
  if (types.isPromise(value)) return 'a promise, which needs an await'
  const { constructor, [Symbol.toStringTag]: tag } = value as { [Symbol.toStringTag]?: unknown }
  // Mongoose calls every class `model`, and the prototype of a Decimal is an object literal.
  const { modelName } = Object(constructor) as { modelName?: unknown }
  const name = modelName ?? (className === 'Object' ? tag : className)
  return `an instance of ${typeof name === 'string' && name !== '' ? name : 'an anonymous class'}`
}

function locate(thrown: unknown, step: string, parent: object): unknown {
  if (thrown instanceof UnstorableValue) thrown.steps.unshift({ step, parent })
  return thrown
}

function explain({ what, steps, options }: UnstorableValue): CodecError {
  const pathTo = (end: number) => {
    const path = steps.slice(0, end).map(({ step }) => step)
    return path.join('').replace(/^\./, '') || 'the value'
  }
  if (what !== TOO_DEEP) {
    const advice = what.startsWith('an instance')
      ? 'Store plain data, or teach codec.register() the class, in the module that defines it.'
      : 'Store plain data.'
    return new CodecError(
      'E_VALUE_UNSUPPORTED',
      `Cannot store ${pathTo(steps.length)}: it is ${what}. ${advice}`,
      options,
    )
  }
  const repeat = steps.findIndex(
    ({ parent }, index) => steps.findIndex((step) => step.parent === parent) < index,
  )
  return repeat === -1
    ? new CodecError(
        'E_VALUE_TOO_DEEP',
        `Cannot store ${pathTo(8)}…: it is nested over ${MAX_DEPTH} levels deep.`,
      )
    : new CodecError('E_VALUE_UNSUPPORTED', `Cannot store ${pathTo(repeat)}: it is a circular reference.`)
}
