import { invalidArgument, show } from '@facade/core/support'
import { QueueError } from '../errors.ts'

/** Limits for one bulk, chain or batch. Redis stores it atomically, and serves no other client meanwhile. */
const MAX_JOBS = 50_000
const MAX_CHARACTERS = 256 * 2 ** 20

export function listOfJobs<Item>(jobs: Iterable<Item>): Item[] {
  if (typeof jobs !== 'object' || typeof jobs?.[Symbol.iterator] !== 'function')
    throw invalidArgument(`Expected a list of jobs, not ${show(jobs)}.`)
  const list: Item[] = []
  for (const job of jobs) {
    if (list.push(job) > MAX_JOBS)
      throw new QueueError(
        'E_JOB_TOO_LARGE',
        `One call takes up to ${MAX_JOBS} jobs. Split them over several.`,
      )
  }
  return list
}

/** Adds up the payloads of one call while they are being encoded, so as to stop before memory runs out. */
export function totalSizeCheck(): (payload: string) => void {
  let left = MAX_CHARACTERS
  return ({ length }) => {
    if ((left -= length) >= 0) return
    throw new QueueError(
      'E_JOB_TOO_LARGE',
      `The jobs of one call may hold ${MAX_CHARACTERS / 2 ** 20} Mi characters of JSON. Split them over several.`,
    )
  }
}
