import type { Application } from '@facade/core'
import type { TaskOptions } from '@facade/core/support'
import { Schedule } from '../facade.ts'
import { policyOf } from '../jobs/policy.ts'
import { nameOf, registryOf } from '../jobs/registry.ts'

/** Where a listed job or a scheduled task is queued, unless its push says otherwise. */
export interface Destination {
  /** The name of the job or the task. */
  readonly name: string
  /** `undefined` for the default one. */
  readonly connection: string | undefined
  readonly queue: string
}

/** A connection has no list of its queues, so the command goes by those that the application names. */
export function destinationsOf(app: Application): Destination[] {
  const jobs = registryOf(app)
    .classes()
    .map((Class) => ({ name: nameOf(Class), ...policyOf(Class as TaskOptions) }))
  return [...jobs, ...Schedule.list()]
}
