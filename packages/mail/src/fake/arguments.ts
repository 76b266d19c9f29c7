import { invalidArgument, show } from '@facade/core/support'
import type { Mailable } from '../compose/mailable.ts'
import { kindOf } from '../errors.ts'

export type MailableClass<M extends Mailable = Mailable> = abstract new (...args: never) => M

export function checkMailableClass<Class>(Class: Class): Class {
  if (typeof Class === 'function' && Class.prototype !== undefined) return Class
  throw invalidArgument(
    `Expected the class of a mailable, but got ${kindOf(Class)}. For Mail.raw(), that is RawMail.`,
  )
}

export function checkCount(count: number): number {
  if (Number.isInteger(count) && count >= 0) return count
  throw invalidArgument(`${show(count)} is not a count. Give a whole number.`)
}
