import { codec } from '@facade/core'
import { messageOf, warnOnce } from '@facade/core/support'
import { QueueError } from '../errors.ts'
import { GivenData } from './given-data.ts'
import type { Job, JobClass } from './job.ts'
import { warnOfMembers } from './members.ts'
import { encodeData } from './payload.ts'
import { PUSH_OPTIONS } from './push-options.ts'
import { STARTED } from './started.ts'

type Field = string | symbol
type Fields = Job<unknown> & Record<Field, unknown>

/** What earlier dispatches have shown of a class whose constructor keeps its data. */
interface CheckedClass {
  /** Fields that need no more comparing: the class makes them anew for each job, or they have been warned of. */
  readonly skipped: Set<Field>
  hasWarned: boolean
}

const checkedClasses = new WeakMap<JobClass, CheckedClass>()

/**
 * Compares a job with the one that a worker would make from its encoded data. A job that is certain to lose something
 * is refused. One that only differs gets a warning, since the field may be a cache, a time or a random number.
 */
export function checkJob(job: Job<unknown>, Class: JobClass, name: string, data: string | undefined): void {
  if (data === undefined && GivenData.has(job)) throw emptiedData(name)
  const known = checkedClasses.get(Class)
  if (known && hasOnlyData(job)) return
  const checked = known ?? checkConstructor(Class, name, data)
  warnOfMembers(job, Class)

  const differing = compareFields(job as Fields, Class, name, data, checked.skipped)
  if (checked.hasWarned) return
  if (differing.length > 0) {
    checked.hasWarned = true
    warnOnce(`${lossOf(name, differing)} If a worker can do without the value, make the field #private.`)
  } else if (!known && takesMoreThanData(Class, data)) {
    checked.hasWarned = true
    warnOnce(
      `The constructor of ${name} takes an argument that is not the job's data, and a worker does not get it. ` +
        'Put it in the data. If a worker can do without it, give the parameter a default value.',
    )
  }
}

/** Whether `data` is the job's only field. This runs at every dispatch, and `Reflect.ownKeys` takes twice as long. */
function hasOnlyData(job: object): boolean {
  for (const key in job) if (key !== 'data') return false
  return Object.getOwnPropertySymbols(job).length === 0
}

/** Refuses a constructor that throws on the stored data or changes it, which would otherwise show only in the worker. */
function checkConstructor(Class: JobClass, name: string, data: string | undefined): CheckedClass {
  if (!isSame(rebuild(Class, name, data).data, decode(data))) throw constructorError(name, 'changes the data')
  const checked = { skipped: new Set<Field>(['data', STARTED]), hasWarned: false }
  checkedClasses.set(Class, checked)
  return checked
}

/** Gives the fields that would differ on a worker. Throws if one of them is a constructor argument that is lost. */
function compareFields(
  job: Fields,
  Class: JobClass,
  name: string,
  data: string | undefined,
  skipped: Set<Field>,
): Field[] {
  const fields = [...Object.keys(job), ...Object.getOwnPropertySymbols(job)].filter(
    (field) => !skipped.has(field),
  )
  if (fields.length === 0) return []
  const rebuilt = rebuild(Class, name, data)
  const differing = fields.filter((field) => !isSame(job[field] ?? undefined, rebuilt[field] ?? undefined))
  if (differing.length === 0) return []

  const missing = differing.filter((field) => rebuilt[field] == null)
  // A job that queues itself again was made by a worker, from its data alone.
  if (!(STARTED in job) && missing.some((field) => isArgument(Class, data, field, job[field])))
    throw new QueueError('E_JOB_INVALID', lossOf(name, missing))

  // A missing field is compared again next time, because another job of the class may have it from an argument.
  for (const field of differing) if (!missing.includes(field)) skipped.add(field)
  const rebuiltAgain = rebuild(Class, name, data)
  // An option that was set on the instance has its own warning, from `warnOfMembers`.
  const isOption = (field: Field) => Object.hasOwn(PUSH_OPTIONS.names, field) && missing.includes(field)
  return differing.filter((field) => !isOption(field) && isSame(rebuilt[field], rebuiltAgain[field]))
}

/** Whether the constructor puts `value` in this field, when it is passed where a worker passes nothing. */
function isArgument(Class: JobClass, data: string | undefined, field: Field, value: unknown): boolean {
  const stored = data === undefined ? [] : [decode(data)]
  // A primitive is boxed, so that a field which is only sometimes set cannot have the same value by chance.
  const argument = Object(value) as object
  // `length` leaves out the parameters that have a default, and those of a parent's constructor.
  const others = Array.from({ length: Class.length + 1 }, () => argument)
  return tryToConstruct(Class, [...stored, ...others])?.[field] === argument
}

/**
 * Whether the constructor declares a parameter besides the data. If it keeps that `#private`, no comparison shows the
 * loss.
 */
function takesMoreThanData(Class: JobClass, data: string | undefined): boolean {
  if (Class.length !== 1) return Class.length > 1
  return data === undefined && tryToConstruct(Class, [{}])?.data === undefined
}

/** Values that cannot be stored, such as functions and clients, are the same only if they are identical. */
function isSame(one: unknown, other: unknown): boolean {
  try {
    return Object.is(one, other) || encodeData(one) === encodeData(other)
  } catch {
    return false
  }
}

const decode = (data: string | undefined) => (data === undefined ? undefined : codec.decode(data))

function rebuild(Class: JobClass, name: string, data: string | undefined): Fields {
  const stored = decode(data)
  try {
    return new Class(stored as never) as Fields
  } catch (cause) {
    throw constructorError(name, `throws (${messageOf(cause)})`, { cause })
  }
}

function tryToConstruct(Class: JobClass, args: readonly unknown[]): Fields | undefined {
  try {
    return Reflect.construct(Class, args) as Fields
  } catch {
    return undefined
  }
}

function lossOf(name: string, lost: readonly Field[]): string {
  const fields = lost.map(String).join(', ')
  return (
    `${name} would lose ${fields}: only a job's data is stored, and a worker makes the job with new ${name}(data). ` +
    `Write class ${name} extends Job<{ ${fields} }>, make it with new ${name}({ ${fields} }), and read this.data.`
  )
}

function emptiedData(name: string): QueueError {
  return new QueueError(
    'E_JOB_INVALID',
    `${name} was given data, and has none. If the class declares the field data again, that empties it. ` +
      'Give its type as in Job<{ orderId: number }> instead.',
  )
}

function constructorError(name: string, problem: string, options?: ErrorOptions): QueueError {
  return new QueueError(
    'E_JOB_INVALID',
    `A worker makes this job with new ${name}(data), which ${problem}. ` +
      'Let the constructor take the data as it is, and move the rest to a static method.',
    options,
  )
}
