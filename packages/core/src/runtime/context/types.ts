import type { Snapshot } from '../codec/types.ts'

export interface Field {
  /** The snapshot of an object that has only this field. */
  readonly snapshot: Snapshot
  /** The field's name and its encoded value, as one member of a JSON object. */
  readonly json: string
}

/** The fields by name. The map is immutable, so that a nested context can share it, and is never empty. */
export type Fields = ReadonlyMap<string, Field>

/** What `Context.add` writes to. Each `Context.run` and each `app.scope` has one. */
export interface FieldHolder {
  fields: Fields | undefined
}
