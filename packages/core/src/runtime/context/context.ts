import { ContextError, invalidArgument } from '../errors.ts'
import { runtime, runWithState } from '../state.ts'
import { currentFields, valueOf, valuesOf, withValues } from './fields.ts'
import type { FieldHolder } from './types.ts'

/**
 * Fields that follow one request: they appear in its log entries, and travel with the jobs that it queues.
 * They are values that the codec can store, of at most 8 KiB in all.
 *
 * @example
 * server.use((request, response, next) => Context.run({ requestId: crypto.randomUUID() }, next))
 */
export interface Context {
  /** Runs `callback` with these fields added to the current ones. What it adds is not seen outside it. */
  run<Result>(fields: object, callback: () => Result): Result
  /**
   * Adds fields for the rest of the enclosing `Context.run`, `app.scope` or job. `undefined` removes one.
   *
   * @example
   * Context.add({ userId: user.id })
   */
  add(fields: object): void
  /** A copy of one field's value. `Value` is not checked. */
  get<Value = unknown>(key: string): Value | undefined
  /** A copy of all fields. */
  all(): Record<string, unknown>
}

export const Context: Context = {
  run(fields, callback) {
    if (typeof callback !== 'function')
      throw invalidArgument('Context.run() takes the fields and a callback, inside which they apply.')
    return runWithState({ fieldHolder: { fields: withValues(currentFields(), fields) } }, callback)
  },
  add(fields) {
    const holder = requireHolder()
    holder.fields = withValues(holder.fields, fields)
  },
  get<Value>(key: string) {
    const field = currentFields()?.get(key)
    return field && (valueOf(field, key) as Value)
  },
  all: () => valuesOf(currentFields()),
}

export function requireHolder(): FieldHolder {
  const holder = runtime.contexts.getStore()?.fieldHolder
  if (holder) return holder
  throw new ContextError(
    'E_CONTEXT_MISSING',
    'Context.add() was called outside any request or job, where all requests would share its fields. ' +
      'Run the request, or the test, inside Context.run({}, () => ...) or app.scope(() => ...).',
  )
}

/** Runs `callback` outside any `Context`, for work that is no part of the caller's request, such as a worker. */
export function withoutContext<Result>(callback: () => Result): Result {
  return runtime.contexts.getStore()?.fieldHolder
    ? runWithState({ fieldHolder: undefined }, callback)
    : callback()
}
