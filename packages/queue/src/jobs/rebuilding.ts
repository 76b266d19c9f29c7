import { codec } from '@facade/core'
import { messageOf, warnOnce } from '@facade/core/support'
import { QueueError } from '../errors.ts'
import { redeclaresData } from './class-source.ts'
import type { Job, JobClass } from './job.ts'
import { hasPrivateGetters, lostStateOf } from './lost-state.ts'
import { warnOfMembers } from './members.ts'
import { encodeData } from './payload.ts'
import { STARTED } from './started.ts'

const rebuildable = new WeakSet<JobClass>()
/** Classes that have passed every check, so that a job with no field but its data needs none. */
const cleared = new WeakSet<JobClass>()

/** Refuses a job that a worker could not make again from its encoded data, and warns of settings that are none. */
export function checkJob(job: Job<unknown>, Class: JobClass, name: string, data: string | undefined): void {
  if (hasOnlyData(job) && cleared.has(Class)) return
  if (!rebuildable.has(Class)) checkRebuildable(Class, name, data)
  warnOfMembers(job, Class)
  const lost = lostStateOf(job, Class, () => construct(Class, name, data))
  if (lost.length > 0) refuseLoss(job, name, lost)
  else if (hasOnlyData(job) && !hasPrivateGetters(Class)) cleared.add(Class)
}

/** Not `Reflect.ownKeys`, which takes twice as long. */
function hasOnlyData(job: object): boolean {
  for (const key in job) if (key !== 'data') return false
  return Object.getOwnPropertySymbols(job).length === 0
}

function refuseLoss(job: Job<unknown>, name: string, lost: readonly string[]): void {
  const fields = lost.join(', ')
  const message =
    `${name} would lose ${fields}: only a job's data is stored, and a worker makes the job with new ${name}(data). ` +
    dataForm(name, fields)
  // A job that queues itself again may hold what its last attempt left behind.
  if (STARTED in job) warnOnce(message)
  else throw new QueueError('E_JOB_INVALID', message)
}

function dataForm(name: string, fields: string): string {
  return `Write class ${name} extends Job<{ ${fields} }>, make it with new ${name}({ ${fields} }), and read this.data.`
}

/** A constructor that takes something other than the data would fail, or lose it, only later and in the worker. */
function checkRebuildable(Class: JobClass, name: string, data: string | undefined): void {
  if (data === undefined && redeclaresData(Class)) {
    throw new QueueError(
      'E_JOB_INVALID',
      `${name} declares the field data again, which empties it. Give its type as in Job<{ orderId: number }> instead.`,
    )
  }
  const expected = encodeData(decode(data))
  const job = construct(Class, name, data)
  let cause: unknown
  try {
    if (encodeData(job.data) === expected) return void rebuildable.add(Class)
  } catch (error) {
    cause = error
  }
  throw constructorError(name, 'changes the data', cause)
}

function construct(Class: JobClass, name: string, data: string | undefined): Job<unknown> {
  const stored = decode(data)
  try {
    return new Class(stored as never)
  } catch (cause) {
    throw constructorError(name, `throws (${messageOf(cause)})`, cause)
  }
}

const decode = (data: string | undefined) => (data === undefined ? undefined : codec.decode(data))

function constructorError(name: string, problem: string, cause: unknown): QueueError {
  return new QueueError(
    'E_JOB_INVALID',
    `A worker makes this job with new ${name}(data), which ${problem}. ` +
      'Let the constructor take the data as it is, and move the rest to a static method.',
    cause ? { cause } : undefined,
  )
}
