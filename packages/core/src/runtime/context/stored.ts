// The context as a job stores it: a JSON object, in which each value is encoded by itself. So a value that a worker
// cannot read costs only its own field.

import { codec } from '../codec/codec.ts'
import { messageOf } from '../errors.ts'
import { warnOnce } from '../logging/warn-once.ts'
import { isPlainObject, show } from '../values.ts'
import { requireHolder } from './context.ts'
import { currentFields, fieldOf, jsonOf, valuesOf } from './fields.ts'
import type { Field, Fields } from './types.ts'

/** The caller's fields as JSON text, or `undefined` if there are none. */
export function encodeContext(): string | undefined {
  const fields = currentFields()
  return fields && jsonOf(fields)
}

/** The values in what `encodeContext` wrote, given parsed, without those that this process cannot read. */
export function decodeContext(stored: unknown): Record<string, unknown> {
  return valuesOf(readFields(stored, () => {}))
}

/** Replaces all fields of the enclosing scope with stored ones. It warns of those that it cannot read. */
export function restoreContext(stored: unknown): void {
  const holder = requireHolder()
  holder.fields = undefined
  if (stored === undefined) return
  const problems: string[] = []
  holder.fields = readFields(stored, (problem) => problems.push(problem))
  // The warnings come after the restore, so that their log entries have the readable fields.
  problems.forEach(warnOnce)
}

function readFields(stored: unknown, onProblem: (problem: string) => void): Fields | undefined {
  if (!isPlainObject(stored)) {
    onProblem('A job runs without its context, which is not an object of fields.')
    return undefined
  }
  const fields = new Map<string, Field>()
  for (const [name, packed] of Object.entries(stored)) {
    try {
      fields.set(name, fieldOf(name, codec.unpack(packed)))
    } catch (error) {
      onProblem(`A job runs without the field ${show(name)} of its context. ${messageOf(error)}`)
    }
  }
  return fields.size > 0 ? fields : undefined
}
