import { AsyncLocalStorage } from 'node:async_hooks'
import type { Client } from 'internal-redis'
import type { Removable } from '../session.ts'

/** The first key of BullMQ's script is the job, and 0 is its answer for one that it keeps. */
const GUARDS: Record<Removable, string> = {
  unfinished: `if redis.call('EXISTS', KEYS[1]) == 0 or redis.call('HEXISTS', KEYS[1], 'finishedOn') == 1 then return 0 end\n`,
  finished: `if redis.call('HEXISTS', KEYS[1], 'finishedOn') == 0 then return 0 end\n`,
}

const removable = new AsyncLocalStorage<Removable>()

type Scripts = Record<string, (...args: unknown[]) => Promise<unknown>>

/**
 * Gives BullMQ's script that removes a job a condition, in the same atomic step. By itself it removes a job in any state
 * but running, and reports success for one that has just completed.
 */
export function guardRemovals(client: Client): void {
  const scripts = client as unknown as Scripts
  const define = client.defineCommand.bind(client)
  client.defineCommand = (name, definition) => {
    define(name, definition)
    if (!/^removeJob\b/.test(name)) return
    // A line of flags has to stay the first.
    for (const [state, guard] of Object.entries(GUARDS))
      define(`${name}:${state}`, { ...definition, lua: definition.lua.replace(/^(#!.*\n)?/, `$1${guard}`) })
    const plain = scripts[name]!
    scripts[name] = function (...args) {
      const state = removable.getStore()
      return (state ? scripts[`${name}:${state}`]! : plain).apply(this, args)
    }
  }
}

/** Lets the calls of `Queue.remove` that `remove` makes take only such jobs. */
export function onlyIf<Result>(state: Removable, remove: () => Result): Result {
  return removable.run(state, remove)
}
