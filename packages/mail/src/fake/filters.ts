import { invalidArgument, verdictOf } from '@facade/core/support'
import { formatMailbox, toMailboxes } from '../compose/addresses.ts'
import type { Addresses, Mailable } from '../compose/mailable.ts'
import type { RecordedMail } from './recorded-mail.ts'

/** A predicate, or addresses that must each have been in `to`. */
export type MailFilter<M extends Mailable = Mailable, Result = unknown> =
  | ((mail: RecordedMail<M>) => Result)
  | Addresses

export function toPredicate<M extends Mailable>(
  filter: MailFilter<M> | undefined,
): (mail: RecordedMail<M>) => boolean {
  if (filter === undefined) return () => true
  if (typeof filter !== 'function') {
    const mailboxes = toMailboxes([filter], 'the assertion')
    if (mailboxes.length === 0)
      throw invalidArgument('The list of addresses is empty. Give at least one, or leave it out.')
    return (mail) => mailboxes.some((mailbox) => mail.hasTo(mailbox))
  }
  return (mail) => verdictOf(filter(mail), filter)
}

/** Mail to `user.email` has reached `user`, so a negative assertion must not pass on the name. */
export function withoutNames<M extends Mailable>(
  filter: MailFilter<M> | undefined,
): MailFilter<M> | undefined {
  if (filter === undefined || typeof filter === 'function') return filter
  return toMailboxes([filter], 'the assertion').map(({ address }) => address)
}

export function describeFilter(filter: unknown): string {
  if (filter === undefined) return ''
  if (typeof filter === 'function') return ' that matches the predicate'
  return ` for ${toMailboxes([filter], 'the assertion').map(formatMailbox).join(' or ')}`
}
