import { types } from 'node:util'
import { invalidArgument } from '../errors.ts'
import { isThenable, show } from '../values.ts'

/**
 * Returns the options, or throws if they are no object of options. It catches calls such as
 * `Queue.push(job, 'shipping')`, whose last argument would otherwise be ignored.
 */
export function checkOptions<Options extends object | undefined>(options: Options): Options {
  if (options === undefined || canHoldOptions(options)) return options
  throw invalidArgument(`Options go in an object, as in { name: value }. Got ${show(options)}.`)
}

function canHoldOptions(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false
  if (Object.getPrototypeOf(value) === Object.prototype) return true
  return !(Symbol.iterator in value || types.isDate(value) || isThenable(value))
}
