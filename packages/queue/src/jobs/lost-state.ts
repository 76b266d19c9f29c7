import { types } from 'node:util'
import { isPlainObject } from '@facade/core/support'
import { computesField, fillsFieldLazily, privateGettersOf, privateParameterOf } from './class-source.ts'
import type { Job, JobClass } from './job.ts'
import { PUSH_OPTIONS } from './push-options.ts'
import { STARTED } from './started.ts'

type Field = string | symbol

interface ClassFacts {
  readonly privateParameter: string | undefined
  readonly privateGetters: ReadonlyMap<Field, string>
  readonly computedFields: Map<Field, boolean>
  /** The fields of a job that was made again earlier. A job that has the same needs no closer look. */
  sample: Map<Field, unknown>
}

const factsByClass = new WeakMap<JobClass, ClassFacts>()
const MAX_DEPTH = 5
/** Milliseconds or seconds since 1970, a time of day, or a date. */
const TIME = /\d{10}|\d:\d\d|\d{4}-\d\d/

/**
 * The names of what a job holds now, and would not hold on a worker. `rebuild` makes the job as a worker does.
 * What the class makes anew for each instance, such as a timestamp or a logger, does not count.
 */
export function lostStateOf(job: Job<unknown>, Class: JobClass, rebuild: () => object): string[] {
  const facts = factsOf(Class)
  if (facts.privateParameter) return [facts.privateParameter]

  const fields = [
    ...Object.keys(job).filter((key) => key !== 'data'),
    ...Object.getOwnPropertySymbols(job).filter((symbol) => symbol !== STARTED),
    ...facts.privateGetters.keys(),
  ]
  const differs = (field: Field, made: unknown, madeAgain: unknown) =>
    (made === undefined || made === null || !isComputed(Class, facts, field)) &&
    isLost(Reflect.get(job, field), made, madeAgain, 0)
  const suspects = fields.filter((field) => differs(field, facts.sample.get(field), facts.sample.get(field)))
  if (suspects.length === 0) return []

  const [one, other] = [rebuild(), rebuild()]
  facts.sample = new Map(fields.map((field) => [field, Reflect.get(one, field)]))
  // An option that was set on the instance is no state. It gets the warning that it belongs elsewhere.
  const isOption = (field: Field) =>
    Object.hasOwn(PUSH_OPTIONS.names, field) && !(field in one) && Class.length <= 1
  return suspects
    .filter((field) => differs(field, Reflect.get(one, field), Reflect.get(other, field)))
    .filter((field) => !isOption(field) && !fillsFieldLazily(Class, String(field)))
    .map(String)
}

/** Whether {@link lostStateOf} looks at more than the own fields of this class's jobs. */
export function hasPrivateGetters(Class: JobClass): boolean {
  return factsOf(Class).privateGetters.size > 0
}

function factsOf(Class: JobClass): ClassFacts {
  let facts = factsByClass.get(Class)
  if (!facts) {
    facts = {
      privateParameter: privateParameterOf(Class),
      privateGetters: privateGettersOf(Class),
      computedFields: new Map(),
      sample: new Map(),
    }
    factsByClass.set(Class, facts)
  }
  return facts
}

function isComputed(Class: JobClass, { computedFields, privateGetters }: ClassFacts, field: Field): boolean {
  if (!computedFields.has(field))
    computedFields.set(field, computesField(Class, privateGetters.get(field) ?? String(field)))
  return computedFields.get(field)!
}

/** Whether `held` is not what the class makes, judging by two values that it has just made. */
function isLost(held: unknown, made: unknown, madeAgain: unknown, depth: number): boolean {
  if (Object.is(held, made) || depth > MAX_DEPTH) return false
  if (made === undefined || made === null) return held !== undefined && held !== null
  if (typeof held !== typeof made || held === null) return true
  if (typeof made === 'function') return (held as typeof made).toString() !== made.toString()
  if (typeof made !== 'object') return Object.is(made, madeAgain) && !couldBeEarlierTime(held, made)
  if (types.isDate(held) && types.isDate(made)) return held > made || Number.isNaN(made.getTime())

  const [parts, madeParts, partsAgain] = [held, made, madeAgain].map(partsOf)
  if (!parts || !madeParts) return made === madeAgain || (held as object).constructor !== made.constructor
  return Object.keys({ ...parts, ...madeParts }).some((key) =>
    isLost(parts[key], madeParts[key], partsAgain?.[key], depth + 1),
  )
}

/** The contents of plain data. An instance, such as a logger or a client, is compared only by which it is. */
function partsOf(value: unknown): Record<string, unknown> | undefined {
  if (isPlainObject(value)) return value
  const isList = Array.isArray(value) || types.isMap(value) || types.isSet(value)
  return isList ? Object.fromEntries([...value].entries()) : undefined
}

function couldBeEarlierTime(held: unknown, made: unknown): boolean {
  if (typeof held === 'number') return held > 1e9 && held < (made as number)
  return typeof held === 'string' && TIME.test(held) && TIME.test(made as string)
}
