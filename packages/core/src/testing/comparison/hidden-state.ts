import { EventEmitter } from 'node:events'
import type { Runtime } from 'node:inspector'
import { types } from 'node:util'

const NATIVE = /\{\s*\[native code\]\s*\}$/
const PRIVATE_FIELD = /this\.#/
/** Private fields as TypeScript, Babel, SWC and esbuild compile them for older targets. */
const COMPILED_PRIVATE_FIELD = /_classPrivateField|_class_private_field|__private(?:Get|Set|Add)/
const WEAK_MAP_ENTRY = /\.get\(this\)/

/** Whether an instance has state that its own properties do not show, so that a copy of them would lose it. */
export function hasHiddenState(instance: object): boolean {
  return (
    isLive(instance) ||
    classesOf(instance).some(({ source }) =>
      [NATIVE, PRIVATE_FIELD, COMPILED_PRIVATE_FIELD].some((sign) => sign.test(source)),
    )
  )
}

/** Whether this is a stream, a promise, a request or the like, for which no copy could stand. */
export function isLive(instance: object): boolean {
  return types.isProxy(instance) || instance instanceof EventEmitter || Symbol.toStringTag in instance
}

/** Where an object keeps state beside its properties, leaving out the content of a built-in such as a `Map`. */
export function hiddenStateOf(
  instance: object,
  isBuiltIn: boolean,
): 'none' | 'private fields' | 'weak maps' | 'native' {
  const classes = classesOf(instance)
  const builtIn = classes.findIndex(
    ({ source, owner }) => NATIVE.test(source) || (isBuiltIn && Object.hasOwn(owner, Symbol.toStringTag)),
  )
  // Older libraries make an error by inheriting from `Error.prototype`, which gives it no native state.
  if (builtIn !== -1 && !isBuiltIn && !(instance instanceof Error)) return 'native'
  const sources = classes.slice(0, builtIn === -1 ? undefined : builtIn).map(({ source }) => source)
  if (sources.some((source) => COMPILED_PRIVATE_FIELD.test(source) || WEAK_MAP_ENTRY.test(source)))
    return 'weak maps'
  return sources.some((source) => /\.#[\w$]/.test(source)) ? 'private fields' : 'none'
}

function classesOf(instance: object): { owner: object; source: string }[] {
  const classes = []
  for (let owner = Reflect.getPrototypeOf(instance); owner; owner = Reflect.getPrototypeOf(owner)) {
    const Class: unknown = Object.getOwnPropertyDescriptor(owner, 'constructor')?.value
    const isObject = Reflect.getPrototypeOf(owner) === null
    if (!isObject && typeof Class === 'function')
      classes.push({ owner, source: Function.prototype.toString.call(Class) })
  }
  return classes
}

const EXCHANGE = '@facade/core:private-fields'

/**
 * The names and values of an instance's `#private` fields, or `undefined` where the runtime cannot tell. Only the
 * inspector can read them. A session within the process opens no port, and answers at once.
 */
export function privateFieldsOf(instance: object): [string, unknown][] | undefined {
  // The inspector sees the main context, and Jest runs us in another.
  const main = process.getBuiltinModule('node:vm').runInThisContext('globalThis') as Record<symbol, unknown>
  const exchange: { instance: object; values?: unknown[] } = (main[Symbol.for(EXCHANGE)] = { instance })
  const exchangeSource = `globalThis[Symbol.for('${EXCHANGE}')]`
  let session
  try {
    const opened = (session = new (process.getBuiltinModule('node:inspector').Session)())
    opened.connect()
    const ask = <Reply>(method: string, parameters: object) => {
      let reply: unknown
      opened.post(method, parameters, (_, result) => (reply = result))
      return reply as Reply
    }
    const { objectId } = ask<Runtime.EvaluateReturnType>('Runtime.evaluate', {
      expression: `${exchangeSource}.instance`,
    }).result
    const { privateProperties } = ask<{ privateProperties?: Runtime.PropertyDescriptor[] }>(
      'Runtime.getProperties',
      { objectId, ownProperties: true },
    )
    // Other runtimes leave the list out although there are fields.
    if (!privateProperties && ('bun' in process.versions || 'deno' in process.versions)) return undefined
    const fields = (privateProperties ?? []).filter(({ value }) => value)
    ask('Runtime.callFunctionOn', {
      objectId,
      functionDeclaration: `(...values) => void (${exchangeSource}.values = values)`,
      arguments: fields.map(({ value }) => value),
    })
    return fields.map(({ name }, index) => [name, exchange.values![index]])
  } catch {
    return undefined
  } finally {
    session?.disconnect()
    delete main[Symbol.for(EXCHANGE)]
  }
}
