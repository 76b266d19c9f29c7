import { invalidArgument, show, type Task } from '@facade/core/support'
import type { JobClass } from '../jobs/job.ts'
import { isJobClass, nameOf } from '../jobs/registry.ts'

/** A job class, a task, or the stored name of either, such as `'facade:mail'`. */
export type JobType = JobClass | Task<never> | string

/** What a fake catches, if not everything. The other jobs go to the real queue. */
export type FakedJobs = JobType | readonly JobType[] | { readonly except: JobType | readonly JobType[] }

export function storedName(type: JobType): string {
  if (typeof type === 'string') return type
  if (isJobClass(type)) return nameOf(type)
  if (typeof type?.name === 'string' && typeof type.handle === 'function') return type.name
  throw invalidArgument(`Expected a job class, a task or a stored name, not ${show(type)}.`)
}

/**
 * A test of whether a stored name is faked. It is `undefined` if all are: with no list or, as in Laravel, an empty one.
 */
export function selectionOf(jobs: FakedJobs | undefined): ((name: string) => boolean) | undefined {
  const isException = typeof jobs === 'object' && jobs !== null && 'except' in jobs
  const names = new Set([(isException ? jobs.except : jobs) ?? []].flat().map(storedName))
  return names.size === 0 ? undefined : (name) => names.has(name) !== isException
}
