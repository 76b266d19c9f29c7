import type { Duration } from '@facade/core'
import { messageOf, toMilliseconds, unlessBlank, warnOnce } from '@facade/core/support'
import { QueueError } from '../errors.ts'
import { delayOf } from './checks.ts'
import { sha256 } from './digest.ts'
import type { Job } from './job.ts'
import type { PushOptions } from './push-options.ts'

export interface Debounce {
  /** A digest, which is short, and does not show the unique id beside an encrypted payload. */
  readonly key: string
  /** In milliseconds. */
  readonly window: number
}

/** How a job is debounced, if it is. One whose `uniqueId()` gives `undefined` has nothing to replace, and is not. */
export function debounceOf(
  job: Job<unknown>,
  name: string,
  uniqueKey: string | undefined,
  options: PushOptions | undefined,
): Debounce | undefined {
  const option = unlessBlank(options?.debounce)
  if (option === false) return undefined
  const window = option === undefined ? staticWindowOf(job, name) : windowOf(job, name, option)
  if (window === undefined || uniqueKey === undefined) return undefined
  return { key: sha256(uniqueKey).toString('base64url'), window }
}

/** A static that cannot be followed may be an older class's own, so it only gets a warning. */
function staticWindowOf(job: Job<unknown>, name: string): number | undefined {
  const debounce = unlessBlank((job.constructor as { debounce?: Duration }).debounce)
  try {
    return debounce === undefined ? undefined : windowOf(job, name, debounce)
  } catch (error) {
    warnOnce(`The static 'debounce' of ${name} is ignored. ${messageOf(error)}`)
    return undefined
  }
}

function windowOf(job: Job<unknown>, name: string, debounce: Duration): number {
  if (typeof job.uniqueId === 'function') return delayOf(`${toMilliseconds(debounce)}ms`)
  throw new QueueError(
    'E_JOB_INVALID',
    `To be debounced, ${name} needs a uniqueId(), which says which of its jobs replace each other. ` +
      'If they all do, return a constant.',
  )
}
