import { codec } from '../codec/codec.ts'
import { ContextError, invalidArgument } from '../errors.ts'
import { runtime } from '../state.ts'
import { isPlainObject, setOwn, show } from '../values.ts'
import type { Field, Fields } from './types.ts'

/** The size limit of a context. It is small because every job stores a copy, also in a batch of 50,000. */
const MAX_BYTES = 8192

export function currentFields(): Fields | undefined {
  return runtime.contexts.getStore()?.fieldHolder?.fields
}

/** Throws for a value that the codec refuses. */
export function fieldOf(name: string, value: unknown): Field {
  // Inside an object, so that the path in the codec's error starts with the name.
  const snapshot = codec.snapshot({ [name]: value })
  return { snapshot, json: `${JSON.stringify(name)}:${codec.encode(value)}` }
}

/** Fresh copies, so that no caller can change what another sees. */
export function valuesOf(fields: Fields | undefined): Record<string, unknown> {
  const values: Record<string, unknown> = {}
  fields?.forEach((field, name) => setOwn(values, name, valueOf(field, name)))
  return values
}

export function valueOf({ snapshot }: Field, name: string): unknown {
  return (codec.restore(snapshot) as Record<string, unknown>)[name]
}

export function jsonOf(fields: Fields): string {
  return `{${Array.from(fields.values(), ({ json }) => json).join(',')}}`
}

/** New fields, since others may share the old ones. A value of `undefined` removes its field. */
export function withValues(fields: Fields | undefined, values: object): Fields | undefined {
  // The value is not shown: it may be a whole request.
  if (!isPlainObject(values))
    throw invalidArgument('Context takes its fields as a plain object, such as { requestId }.')
  const merged = new Map(fields)
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined) merged.delete(name)
    else merged.set(name, fieldOf(name, value))
  }
  checkSize(merged)
  return merged.size > 0 ? merged : undefined
}

function checkSize(fields: Fields): void {
  const bytes = Buffer.byteLength(jsonOf(fields))
  if (bytes <= MAX_BYTES) return
  const [largest] = [...fields].reduce((a, b) => (b[1].json.length > a[1].json.length ? b : a))
  throw new ContextError(
    'E_CONTEXT_TOO_LARGE',
    `The context would take ${bytes} bytes, and the limit is ${MAX_BYTES}. Its largest field is ${show(largest)}. ` +
      'Keep ids in it, and load the rest where it is needed.',
  )
}
