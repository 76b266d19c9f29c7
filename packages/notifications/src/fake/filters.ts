import type { Class } from '@facade/core'
import { invalidArgument, isInstanceOf, isPlainObject, matches, show } from '@facade/core/support'
import { describeNotifiable, idOf, toNotifiables, type Recipients } from '../recipients/notifiables.ts'
import { OnDemandNotifiable } from '../recipients/on-demand.ts'

/** Which records an assertion is about, and what to call them. */
export interface RecipientFilter {
  readonly name: string
  /** The object that the test gave, which is meant however it has changed. */
  readonly recipient?: object
  includes(notifiable: object): boolean
}

export const ON_DEMAND: RecipientFilter = {
  name: 'an on-demand recipient',
  includes: (other) => other instanceof OnDemandNotifiable,
}

/** One for each recipient, as an assertion must hold for each. */
export function filtersFor(recipients: Recipients): RecipientFilter[] {
  const notifiables = toNotifiables(recipients)
  if (notifiables.length === 0)
    throw invalidArgument(
      'The list of recipients is empty, so this would check nothing. See assertNothingSent().',
    )
  return notifiables.map((notifiable) => ({
    name: describeRecipient(notifiable),
    recipient: notifiable,
    includes: (other) => isSameRecipient(notifiable, other),
  }))
}

/** User 1 is not Team 1. A plain object, such as `{ id: 1 }`, stands for either, and an on-demand one with no route for any such. */
function isSameRecipient(expected: object, actual: object): boolean {
  if (expected === actual) return true
  if (expected instanceof OnDemandNotifiable)
    return (
      actual instanceof OnDemandNotifiable &&
      (expected.routes.size === 0 || matches(expected.routes, actual.routes))
    )
  if (idOf(expected) === undefined || !matches(idOf(expected), idOf(actual))) return false
  if (isPlainObject(expected) || isPlainObject(actual)) return true
  return (
    isInstanceOf(actual, expected.constructor as Class) || isInstanceOf(expected, actual.constructor as Class)
  )
}

export function describeRecipient(notifiable: object): string {
  if (ON_DEMAND.includes(notifiable)) return ON_DEMAND.name
  const { email } = notifiable as { email?: unknown }
  return describeNotifiable(
    notifiable,
    `${typeof email === 'string' ? show(email) : 'an object'} (with no id)`,
  )
}
