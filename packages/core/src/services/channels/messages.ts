// What the services publish. It is here so that a subscriber needs none of their packages. No field may hold a value,
// a key, a path, an address or an error's message: subscribers pass them on to systems that keep them for long.

/** The part of an error that is published. Its message and its other fields may quote data. */
export interface PublishedError {
  readonly name: string
  readonly code: string | undefined
}

/** Headers such as `traceparent`, which a subscriber sets to have them passed on. */
export type TraceHeaders = Record<string, string>

export interface CacheMessage {
  readonly store: string
  readonly operation: 'get' | 'pull' | 'put' | 'add' | 'forget' | 'touch' | 'increment' | 'flush' | 'ttl'
  /** At the end of `get` and `pull`. */
  readonly hit?: boolean
}

export interface PushMessage {
  readonly operation: 'push' | 'chain' | 'batch' | 'batch.add' | 'schedule'
  readonly connection: string
  /** `queue`, `name` and `id` are each `undefined` if the jobs differ in that field. */
  readonly queue: string | undefined
  readonly name: string | undefined
  readonly id: string | undefined
  readonly count: number
  /** The headers that subscribers of `start` add here are stored with the jobs. */
  readonly trace: TraceHeaders
  /** At the end of `push` and `schedule`: how many jobs were not queued, as duplicates. */
  readonly skipped?: number
}

export interface AttemptMessage {
  readonly connection: string
  readonly queue: string
  readonly name: string
  readonly id: string
  readonly attempt: number
  /** The milliseconds since the job was due. Only for a first attempt, of a job whose push had a subscriber. */
  readonly wait: number | undefined
  /** The trace headers that were stored when the job was pushed. */
  readonly trace: Readonly<TraceHeaders>
  /** At the end. */
  readonly status?: 'completed' | 'skipped' | 'released' | 'retrying' | 'failed' | 'abandoned'
}

export interface MailMessage {
  readonly mailer: string
  /** The number of recipients. */
  readonly recipients: number
  /** At the end: how many recipients were rejected. */
  readonly rejected?: number
}

export interface NotificationMessage {
  readonly channel: string
}

export interface StorageMessage {
  readonly disk: string
  readonly operation:
    | 'write'
    | 'append'
    | 'open'
    | 'read'
    | 'stat'
    | 'copy'
    | 'move'
    | 'delete'
    | 'deleteDirectory'
    | 'list'
    | 'getVisibility'
    | 'setVisibility'
}

export interface EventMessage {
  readonly name: string
}

export interface HttpMessage {
  readonly method: string
  /** The scheme, the host and the port, such as `https://api.example.com`. */
  readonly origin: string
  /** How many requests the same call has sent before, as tries or redirects. Absent for the first. */
  readonly resendCount?: number
  /** The headers that subscribers of `start` add here are sent, unless the request has one of them. */
  readonly trace: TraceHeaders
  /** At the end. */
  readonly status?: number
}

interface Messages {
  'facade:cache:operation': CacheMessage
  'facade:queue:push': PushMessage
  'facade:queue:attempt': AttemptMessage
  'facade:mail:send': MailMessage
  'facade:notifications:deliver': NotificationMessage
  'facade:storage:operation': StorageMessage
  'facade:events:dispatch': EventMessage
  'facade:http:request': HttpMessage
}

export type ChannelName = keyof Messages

/**
 * The message of one of our tracing channels. All events of an operation get the same object.
 *
 * @example
 * subscribe('tracing:facade:mail:send:asyncEnd', (message) => count(message as ChannelMessage<'facade:mail:send'>))
 */
export type ChannelMessage<Name extends ChannelName> = Messages[Name] & { readonly error?: PublishedError }
