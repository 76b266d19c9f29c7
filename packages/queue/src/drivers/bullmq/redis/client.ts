// What a client of ours needs before BullMQ is given it.

import { warnOnce } from '@facade/core/support'
import { atEndOfTick, type Client } from 'internal-redis'
import type { Redis } from 'ioredis'

/** Few enough that Redis starts on the first of them while the next are being made. */
const COMMANDS_PER_WRITE = 16

/** The oldest Redis that we support. */
const ASSUMED_INFO = 'redis_version:6.2.0'

/**
 * A worker asks for Redis's version, and fails if an ACL or a provider forbids INFO. With `skipVersionCheck`,
 * BullMQ would assume Redis 5, and start delayed jobs up to a second late. Any other fault shows at the next command.
 * The warning of an eviction policy goes to our log, where BullMQ would print it for each connection.
 */
export function interceptInfo(client: Client): void {
  const info = client.info.bind(client) as (...args: unknown[]) => Promise<string>
  client.info = (...args: unknown[]) =>
    args.length > 0 ? info(...args) : info().then(checkPolicy, () => ASSUMED_INFO)
}

/** Gives the reply to INFO without its eviction policy. */
function checkPolicy(info: string): string {
  const [line = '', policy = 'noeviction'] = /^maxmemory_policy:(\S+)/m.exec(info) ?? []
  if (policy !== 'noeviction') {
    warnOnce(
      `The queue's Redis has the maxmemory-policy ${policy}, so it deletes jobs, locks or batches when it is full. ` +
        'Set it to noeviction, and give the cache a Redis of its own.',
    )
  }
  return info.replace(line, '')
}

/** Makes a worker's wait for a job also end when the sorted set `wakeKey` gets a member. CLIENT UNBLOCK is often forbidden. */
export function alsoWaitOn(client: Client, wakeKey: string): void {
  const bzpopmin = client.bzpopmin.bind(client)
  Object.assign(client, { bzpopmin: (key: string, seconds: number) => bzpopmin(key, wakeKey, seconds) })
}

/** Sends the commands of one tick in a few writes, since a system call for each costs more than the command. */
export function gatherWrites(client: Redis): void {
  const send = client.sendCommand.bind(client)
  let gathered = 0
  const flush = () => {
    if (gathered > 0) client.stream.uncork()
    gathered = 0
  }
  client.sendCommand = (command, stream) => {
    if (gathered++ === 0) {
      client.stream.cork()
      atEndOfTick(flush)
    }
    const reply = send(command, stream)
    if (gathered >= COMMANDS_PER_WRITE) flush()
    return reply
  }
}

/**
 * Gives the duplicates of the client that `create` makes. BullMQ makes one for each worker, to block on.
 * They are closed when the client ends, so they need no connections of their own to the Sentinels.
 */
export function duplicatesMadeBy<Value>(client: Client, create: () => Value): [Value, Client[]] {
  const duplicates: Client[] = []
  const duplicate = client.duplicate.bind(client) as (...args: unknown[]) => Client
  const noting = (...args: [object?, object?]) => {
    const made = client.isCluster ? duplicate(...args) : duplicate({ ...args[0], failoverDetector: false })
    duplicates.push(made)
    return made
  }
  Object.assign(client, { duplicate: noting })
  try {
    return [create(), duplicates]
  } finally {
    Reflect.deleteProperty(client, 'duplicate')
  }
}

/** BullMQ connects again when a connection has ended, also after its worker was closed, and so keeps the process alive. */
export function closeForGood(client: Client): void {
  client.connect = () => Promise.reject(new Error('Connection is closed.'))
  client.disconnect()
}
