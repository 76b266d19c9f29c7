import { reviveBuiltIn } from './built-ins.ts'
import { reviveInstance } from './classes.ts'
import type { Boxed } from './snapshot.ts'

/** A fresh value from a snapshot. It checks nothing, because `takeSnapshot` built every part of its input. */
export function restoreSnapshot(snapshot: unknown): unknown {
  return typeof snapshot === 'object' && snapshot !== null ? restoreObject(snapshot) : snapshot
}

function restoreObject(snapshot: object): unknown {
  if (Array.isArray(snapshot)) return snapshot.map(restoreSnapshot)
  const prototype = Object.getPrototypeOf(snapshot) as object | null
  if (prototype !== Object.prototype && prototype !== null) return restoreInstance(snapshot)

  // A spread copies the object's layout in one step, which is much faster than adding keys one by one.
  // It also makes every key an own property, so that assigning to `__proto__` below is harmless.
  const copy: Record<string, unknown> = { ...snapshot }
  for (const key in copy) {
    const item = copy[key]
    if (typeof item !== 'object' || item === null) continue
    // Not `Object.hasOwn`: only this form costs nothing inside a `for…in`.
    if (Object.prototype.hasOwnProperty.call(copy, key)) copy[key] = restoreObject(item)
  }
  return prototype === null ? Object.setPrototypeOf(copy, null) : copy
}

function restoreInstance(snapshot: object): unknown {
  if (snapshot instanceof Date) return new Date(snapshot.getTime())
  if (Buffer.isBuffer(snapshot)) return Buffer.from(snapshot)
  if (snapshot instanceof Uint8Array) return new Uint8Array(snapshot)
  if (snapshot instanceof Set) return new Set([...snapshot].map(restoreSnapshot))
  if (snapshot instanceof Map) return new Map(restoreSnapshot([...snapshot]) as [unknown, unknown][])
  const { name, stored, isBuiltIn } = snapshot as Boxed
  return (isBuiltIn ? reviveBuiltIn : reviveInstance)(name, restoreSnapshot(stored))
}
