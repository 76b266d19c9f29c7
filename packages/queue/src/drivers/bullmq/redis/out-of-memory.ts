import { AsyncLocalStorage } from 'node:async_hooks'
import type { Client } from 'internal-redis'

/**
 * Redis holds a script to `maxmemory` only at its first write, and lets a DEL pass. So after this line, which deletes
 * a key that does not exist, the rest runs on a full server. Unlike the flag `allow-oom`, it needs no Redis 7.
 */
const IGNORE_MAXMEMORY = `redis.call('DEL', KEYS[1] .. ':#none')\n`

/** The scripts that store new jobs, BullMQ's and ours. */
const ADDS_JOBS = /^(add|facadeCreateBatch|facadeAddToBatch|facadeListDebounced)/
/** BullMQ's scripts that only read, and so also work on a replica. */
const READS = /^(get|is|paginate)/

const isAddingAllowed = new AsyncLocalStorage<true>()

type Scripts = Record<string, (...args: unknown[]) => Promise<unknown>>

/** Lets a full Redis run every script but those that add jobs. Otherwise no worker could take a job and free its memory. */
export function allowDraining(client: Client): void {
  const scripts = client as unknown as Scripts
  const define = client.defineCommand.bind(client)
  client.defineCommand = (name, definition) => {
    // A later BullMQ may declare flags itself, on a line that has to be the first.
    if (READS.test(name) || definition.lua.startsWith('#!')) return define(name, definition)
    const unlimited = { ...definition, lua: IGNORE_MAXMEMORY + definition.lua }
    if (!ADDS_JOBS.test(name)) return define(name, unlimited)
    define(name, definition)
    define(`${name}:unlimited`, unlimited)
    const [limited, twin] = [scripts[name]!, scripts[`${name}:unlimited`]!]
    // ioredis copies this function to each transaction, which is then its `this`.
    scripts[name] = function (...args) {
      return (isAddingAllowed.getStore() ? twin : limited).apply(this, args)
    }
  }
}

/** Lets the single jobs that `add` adds into a full Redis. */
export function evenIfFull<Result>(add: () => Result): Result {
  return isAddingAllowed.run(true, add)
}
