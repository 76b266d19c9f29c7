import { isThenable } from '@facade/core/support'
import { QueueError } from '../errors.ts'

/** What we use of a [Standard Schema](https://standardschema.dev), which zod, valibot, ArkType and others implement. */
export interface StandardSchema<Input = unknown, Output = Input> {
  readonly '~standard': {
    readonly validate: (value: unknown) => Validation<Output> | Promise<Validation<Output>>
    readonly types?: { readonly input: Input; readonly output: Output } | undefined
  }
}

type Validation<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly Issue[] }

interface Issue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

/** The schema's output, or why it refuses the data. */
export type Parsed = { readonly value: unknown; readonly error?: undefined } | { readonly error: QueueError }

/** The method that checks a job's data as it is queued. A global symbol, because the job may come from another copy of this package. */
export const CHECK_DATA = Symbol.for('@facade/queue:check-data')

const MAX_ISSUES_SHOWN = 5

export function isStandardSchema(value: unknown): value is StandardSchema {
  return typeof (value as Partial<StandardSchema> | null)?.['~standard']?.validate === 'function'
}

/** Gives a promise only if the schema is async. */
export function parse(
  name: string,
  schema: StandardSchema | undefined,
  data: unknown,
): Parsed | Promise<Parsed> {
  if (!schema) return { value: data }
  const read = (result: Validation<unknown>) =>
    result.issues ? { error: refusalOf(name, result.issues) } : result
  const result = schema['~standard'].validate(data)
  return isThenable(result) ? Promise.resolve(result).then(read) : read(result)
}

function refusalOf(name: string, issues: readonly Issue[]): QueueError {
  const shown = issues.slice(0, MAX_ISSUES_SHOWN).map(({ path = [], message }) => {
    const keys = path.map((segment) => String(typeof segment === 'object' ? segment.key : segment))
    return `${['data', ...keys].join('.')}: ${message}`
  })
  if (issues.length > shown.length) shown.push(`and ${issues.length - shown.length} more`)
  return new QueueError('E_JOB_INVALID', `The data of ${name} does not fit its schema. ${shown.join('; ')}`)
}
