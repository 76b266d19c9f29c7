import type { Job, Queue } from 'bullmq'
import type { JobProgress } from '../../contract.ts'
import { findJob } from './session.ts'

/** What we know of a job and BullMQ's counters cannot say. It is stored as the job's progress, and seldom needed. */
export interface Notes {
  /** The percentage that the job reported, under the name that Bull Board reads. */
  readonly progress?: number
  /** What it said with that. */
  readonly message?: string | undefined
  /** How often a worker fetched the job and gave it back, which BullMQ counts as a start. */
  readonly unstarted?: number
  /** The stalls that do not count, such as those from before the job was retried. BullMQ never resets its counter. */
  readonly earlierStalls?: number
  /** Set before a run that the job has alone in its worker. It is still set later only if that run stalled. */
  readonly ranAlone?: boolean
  /** Set before `failed()` runs, with BullMQ's counters as they were then. */
  readonly failure?: { readonly reason: string; readonly stalls: number; readonly attemptsMade: number }
}

const NO_NOTES: Notes = {}

export function notesOf({ progress }: Job): Notes {
  return typeof progress === 'object' && progress !== null ? progress : NO_NOTES
}

export async function findProgress(queue: Queue, id: string): Promise<JobProgress | undefined> {
  const job = await findJob(queue, id)
  const { progress, message } = job ? notesOf(job) : NO_NOTES
  return progress === undefined ? undefined : { percent: progress, message }
}

/** The notes for a failed job that is to run again, with all its stalls. */
export function notesAfterRetry(job: Job): Notes {
  return { earlierStalls: job.stalledCounter }
}

/**
 * Whether a job that has a failure noted was retried since, as a dashboard does without changing the notes.
 * Otherwise it is back because its worker died, which BullMQ counts as a stall.
 */
export function wasRetriedElsewhere(job: Job): boolean {
  const { failure } = notesOf(job)
  if (!failure) return false
  return job.stalledCounter <= failure.stalls || job.attemptsMade !== failure.attemptsMade
}

export function attemptsOf(job: Job): number {
  return Math.max(job.attemptsStarted - (notesOf(job).unstarted ?? 0), 1)
}

export function stallsOf(job: Job): number {
  return job.stalledCounter - (notesOf(job).earlierStalls ?? 0)
}
