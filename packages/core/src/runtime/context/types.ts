import type { Snapshot } from '../codec/types.ts'

export interface Field {
  /** Of an object that has only this field. */
  readonly snapshot: Snapshot
  /** Its name and its encoded value, as one member of a JSON object. */
  readonly json: string
}

/** Never changed, so that a nested context starts by sharing those of the enclosing one. Never empty. */
export type Fields = ReadonlyMap<string, Field>

/** What `Context.add` writes to. Each `Context.run` and each `app.scope` has one. */
export interface FieldHolder {
  fields: Fields | undefined
}
