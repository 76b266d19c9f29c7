import { types } from 'node:util'
import { invalidArgument, isPlainObject, isThenable, show } from '@facade/core/support'
import { kindOf } from '../errors.ts'

/** One notifiable, or an array or a `Set` of them. */
export type Recipients<Notifiable extends object = object> =
  | Notifiable
  | readonly Notifiable[]
  | ReadonlySet<Notifiable>

/** All are checked before anyone is notified. The same object twice counts once. */
export function toNotifiables(recipients: unknown): object[] {
  const list: Iterable<unknown> =
    Array.isArray(recipients) || types.isSet(recipients) ? recipients : [recipients]
  const notifiables = [...new Set(list)]
  for (const notifiable of notifiables) {
    if (isCollection(notifiable))
      throw invalidArgument(
        'A Map, an iterator or a list within a list is not a notifiable. Spread it into one array.',
      )
    if (typeof notifiable === 'object' && notifiable !== null && !isThenable(notifiable)) continue
    const advice = isThenable(notifiable)
      ? 'Await the query first.'
      : "For an address with no user, call Notification.route('mail', address)."
    throw invalidArgument(
      `A notifiable is an object such as a user, and not ${kindOf(notifiable)}. ${advice}`,
    )
  }
  return notifiables as object[]
}

/** Not everything that can be iterated: a team that yields its members is a notifiable of its own. */
function isCollection(value: unknown): boolean {
  if (Array.isArray(value) || types.isSet(value) || types.isMap(value)) return true
  return (
    typeof (Object(value) as { next?: unknown }).next === 'function' && isIterable(Object(value) as object)
  )
}

const isIterable = (value: object) => Symbol.iterator in value || Symbol.asyncIterator in value

/** By class and id alone: the other fields of a user do not belong in a message. */
export function describeNotifiable(notifiable: object, fallback: string): string {
  const id = idOf(notifiable)
  if (id === undefined) return fallback
  return `${isPlainObject(notifiable) ? 'id' : notifiable.constructor.name} ${show(id)}`
}

export function idOf(notifiable: object): unknown {
  return (notifiable as { id?: unknown }).id ?? undefined
}
