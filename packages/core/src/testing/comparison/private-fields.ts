import type { Runtime } from 'node:inspector'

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
