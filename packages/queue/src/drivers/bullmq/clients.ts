import { messageOf, missingPeer, redactUrl } from '@facade/core/support'
import type { Cluster, ClusterOptions, Redis, RedisOptions } from 'ioredis'
import { QueueError } from '../../errors.ts'
import type { Bullmq, Client, Settings } from './settings.ts'

const LONGEST_RECONNECT_PAUSE = 500

/** Few enough that Redis starts on the first of them while the next are being made. */
const COMMANDS_PER_WRITE = 16

/** The longest that a worker's wait for a job blocks its connection. */
export const BLOCK_SECONDS = 1

const explainAbsence = missingPeer('bullmqConnection()', 'bullmq', 'ioredis')

export interface Peers {
  readonly bullmq: Bullmq
  readonly Redis: typeof Redis
}

export async function loadPeers(): Promise<Peers> {
  const bullmq = await import('bullmq').catch(explainAbsence)
  const { Redis } = await import('ioredis').catch(explainAbsence)
  return { bullmq, Redis }
}

/** For calls that someone waits for: a command goes out at once or not at all, and never a second time. */
export function callerClient(peers: Peers, settings: Settings): Client {
  return createClient(
    peers,
    settings,
    { autoResendUnfulfilledCommands: false, maxRetriesPerRequest: 0, socketTimeout: settings.timeout },
    { enableOfflineQueue: false, retryDelayOnFailover: 0 },
  )
}

/** For BullMQ's workers, whose commands wait out a restart. A job's lock makes a late one harmless. */
export function workerClient(peers: Peers, settings: Settings): Client {
  const socketTimeout = settings.timeout + BLOCK_SECONDS * 1000
  return createClient(
    peers,
    settings,
    { autoResendUnfulfilledCommands: true, maxRetriesPerRequest: null, socketTimeout },
    { enableOfflineQueue: true },
  )
}

/**
 * Returns a function that closes a client and its duplicates for good. BullMQ resets a connection that seems stuck,
 * and a reset that is under way would open it again after the close, and so keep the process alive.
 */
export function closerOf(client: Client): () => void {
  const family: Client[] = []
  let isClosed = false
  const adopt = (member: Client): Client => {
    const connect = member.connect.bind(member)
    const duplicate = member.duplicate.bind(member) as (...args: unknown[]) => Client
    family.push(member)
    return Object.assign(
      member.on('error', () => {}),
      {
        connect: () => (isClosed ? Promise.reject(new Error('Connection is closed.')) : connect()),
        duplicate: (...args: unknown[]) => adopt(duplicate(...args)),
      },
    )
  }
  adopt(client)
  return () => {
    isClosed = true
    for (const member of family) member.disconnect()
  }
}

function createClient(
  { Redis }: Peers,
  { server, timeout }: Settings,
  forEachServer: RedisOptions,
  forClient: Pick<ClusterOptions, 'enableOfflineQueue' | 'retryDelayOnFailover'>,
): Client {
  const retryStrategy = (attempt: number) => Math.min(attempt * 50, LONGEST_RECONNECT_PAUSE)
  const overall = { ...forClient, lazyConnect: false, enableAutoPipelining: false }
  const redisOptions = {
    ...forEachServer,
    connectTimeout: timeout,
    disconnectTimeout: 0,
    commandTimeout: undefined,
    stringNumbers: false,
    // After a failover the old primary refuses writes, and only a new connection finds the new one.
    reconnectOnError: ({ message }: Error) => message.includes('READONLY'),
  }
  const single = { ...redisOptions, ...overall, retryStrategy }
  let client: Client
  if (typeof server === 'string') client = new Redis(server, single)
  else if (server.isCluster) {
    client = (server as Cluster).duplicate([], {
      ...overall,
      scaleReads: 'master',
      clusterRetryStrategy: retryStrategy,
      redisOptions: { ...(server as Cluster).options.redisOptions, ...redisOptions },
    })
  } else client = (server as Redis).duplicate(single)
  if (!client.isCluster) gatherWrites(client as Redis)
  // Failures reach those whom they affect. Without a listener, ioredis also prints each one.
  return client.on('error', ({ command }: { command?: { name: string } }) => {
    // ioredis would otherwise go on without the database that it was refused, and put the jobs in number 0.
    if (command?.name === 'select') client.disconnect(true)
  })
}

/** ioredis 5 calls itself ready even on a socket that has been closed, as after a refused database. */
export function isReady(client: Client): boolean {
  return client.status === 'ready' && (client.isCluster || (client as Redis).stream.writable)
}

/** Sends the commands of one tick in a few writes, since a system call for each costs more than the command. */
function gatherWrites(client: Redis): void {
  const send = client.sendCommand.bind(client)
  let corked: Redis['stream'] | undefined
  let gathered = 0
  const flush = () => {
    corked?.uncork()
    corked = undefined
    gathered = 0
  }
  client.sendCommand = (command, stream) => {
    if (!corked && client.status === 'ready') {
      corked = client.stream
      corked.cork()
      process.nextTick(flush)
    }
    const reply = send(command, stream)
    if (++gathered >= COMMANDS_PER_WRITE) flush()
    return reply
  }
}

export function unavailable({ server }: Settings, problem: string, cause?: unknown): QueueError {
  return new QueueError(
    'E_QUEUE_UNAVAILABLE',
    `Redis${typeof server === 'string' ? ` at ${redactUrl(server)}` : ''} ${problem}. ` +
      'Check that it is running and can be reached; the queue reconnects by itself.',
    cause === undefined ? undefined : { cause },
  )
}

/** Replies that mean "not now", where others mean "no". */
const PASSING = /^(?:LOADING|BUSY|CLUSTERDOWN|TRYAGAIN|MASTERDOWN|READONLY)\b/

/** Our error for one of ioredis or BullMQ. */
export function explain(settings: Settings, cause: unknown): QueueError {
  if (cause instanceof QueueError) return cause
  const { name, lastNodeError } = Object(cause) as { name?: unknown; lastNodeError?: unknown }
  // ioredis attaches the command, whose arguments are a password or a job's data.
  for (const error of [cause, lastNodeError]) Reflect.deleteProperty(Object(error) as object, 'command')
  const message = messageOf(cause)
  return name === 'ReplyError' && !PASSING.test(message)
    ? new QueueError('E_QUEUE_FAILED', `Redis refused a queue command: ${message}`, { cause })
    : unavailable(settings, `is unavailable (${message})`, cause)
}
