import type { Job } from 'bullmq'
import type { Cluster, Redis } from 'ioredis'

export type Client = Redis | Cluster
export type Bullmq = typeof import('bullmq')

/** A connection's options, checked. Times are in milliseconds. */
export interface Settings {
  /** A URL, or the user's client. */
  readonly server: Client | string
  readonly prefix: string
  readonly timeout: number
  readonly stallTimeout: number
  readonly maxStalls: number
  readonly batchRetention: number
}

/** A key that is ours and not BullMQ's, whose keys have a colon after the prefix. The 1 is the layout's version. */
export function ownKey({ prefix }: Settings, name: string): string {
  return `${prefix}#1:${name}`
}

/** The hash in which BullMQ keeps a job. */
export function keyOf({ queueQualifiedName, id }: Job): string {
  return `${queueQualifiedName}:${id}`
}
