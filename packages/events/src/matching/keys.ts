import { invalidArgument, isInstanceOf, show } from '@facade/core/support'
import type { EventClass, EventKey } from '../contract.ts'
import { declaredName } from './declared-name.ts'
import type { DispatchedEvent } from './dispatched-event.ts'

export function toKeys(events: unknown): EventKey[] {
  const keys: unknown[] = Array.isArray(events) ? events : [events]
  for (const key of keys) {
    if (typeof key === 'function' && 'getFacadeRoot' in key)
      throw invalidArgument(
        `${key.name} is a facade, and not the class of an event. To mean every event, use '*'.`,
      )
    if (isEventClass(key) || (typeof key === 'string' && key !== '')) continue
    const hint = key === undefined ? ' Two modules that import each other can leave a class undefined.' : ''
    throw invalidArgument(`${show(key)} is not an event class, a name or a pattern.${hint}`)
  }
  return [...new Set(keys as EventKey[])]
}

export function isEventClass(key: unknown): key is EventClass {
  return typeof key === 'function' && typeof key.prototype === 'object'
}

export const isPattern = (key: EventKey) => typeof key === 'string' && key.includes('*')

export const describeKey = (key: EventKey) =>
  typeof key === 'string' ? show(key) : key.name || 'an anonymous class'

/** Whether `key` stands for this event. A class also stands for whatever looks like a copy of it. */
export function matchesKey(key: EventKey, { event, Class, name, isNamed }: DispatchedEvent): boolean {
  if (typeof key !== 'string') return Class !== undefined && isInstanceOf(event, key, 'eventName')
  return key === '*' || (isNamed && matchesPattern(key, name))
}

/**
 * Matches a name against a pattern with `*`. A regular expression would backtrack, more with each `*`, on a long name.
 */
export function matchesPattern(pattern: string, name: string): boolean {
  const parts = pattern.split('*')
  const last = parts.pop()!
  if (parts.length === 0) return name === last
  if (!name.startsWith(parts[0]!)) return false
  let position = 0
  for (const part of parts) {
    position = name.indexOf(part, position)
    if (position === -1) return false
    position += part.length
  }
  return name.length - last.length >= position && name.endsWith(last)
}

/** Whether `own` matches every event that `key` does. */
export function covers(own: EventKey, key: EventKey): boolean {
  if (own === key || own === '*') return true
  if (typeof own !== 'string')
    return typeof key !== 'string' && isInstanceOf(Object.create(key.prototype as object), own, 'eventName')
  const name = typeof key === 'string' ? key : declaredName(key, 'eventName')
  return name !== undefined && matchesPattern(own, name)
}
