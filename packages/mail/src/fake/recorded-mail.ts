import { Recording } from '@facade/core/support'
import { identityOf, toMailboxes } from '../compose/addresses.ts'
import { RawMail, type Addresses, type Mailable } from '../compose/mailable.ts'
import { RenderedMail } from '../compose/rendered-mail.ts'
import type { Mailbox } from '../contract.ts'
import type { QueuedWith } from '../queue/options.ts'
import type { OutgoingMail } from '../sending/backend.ts'

/** What the fake knows about one send. An address that is given with a name must have had that name. */
export interface SendDetails {
  hasTo(addresses: Addresses): boolean
  hasCc(addresses: Addresses): boolean
  hasBcc(addresses: Addresses): boolean
  hasFrom(address: Addresses): boolean
  hasReplyTo(addresses: Addresses): boolean
  hasSubject(subject: string): boolean
  hasAttachment(filename: string): boolean
  usesLocale(locale: string): boolean
  usesMailer(name: string): boolean
  readonly rendered: RenderedMail
  /** The delay, the queue and so on, if the mail was queued. */
  readonly queuedWith: Readonly<QueuedWith> | undefined
}

/** Your mailable, with its own fields, and the details of one send. */
export type RecordedMail<M extends Mailable = Mailable> = M & SendDetails

/** One send, as the fake keeps it. */
export interface MailRecord {
  view(): RecordedMail
  passes(test: (mail: RecordedMail) => boolean): boolean
}

export function recordMail(
  { recording, locale, message, settings }: OutgoingMail,
  queuedWith?: QueuedWith,
): MailRecord {
  const details: SendDetails = {
    hasTo: (addresses) => includesAll(message.to, addresses),
    hasCc: (addresses) => includesAll(message.cc, addresses),
    hasBcc: (addresses) => includesAll(message.bcc, addresses),
    hasFrom: (address) => includesAll([message.from], address),
    hasReplyTo: (addresses) => includesAll(message.replyTo, addresses),
    hasSubject: (subject) => message.subject === subject,
    hasAttachment: (filename) => message.attachments.some((attachment) => attachment.filename === filename),
    usesLocale: (tag) => locale === tag,
    usesMailer: (name) => settings.mailer === name,
    rendered: new RenderedMail(message),
    queuedWith,
  }
  const sent = new Recording(recording ? withLoadedFields(recording) : new RawMail(message))
  const unchanged = withDetails(sent.live, details)
  const viewOf = (mailable: Mailable) => (mailable === sent.live ? unchanged : withDetails(mailable, details))
  return {
    view: () => viewOf(sent.value),
    passes: (test) => sent.passes((mailable) => test(viewOf(mailable))),
  }
}

/** The mailable as it was at the call, with the empty fields that an async `content()` has filled since. */
function withLoadedFields({ value, live }: Recording<Mailable>): Mailable {
  if (value === live) return live
  for (const [key, field] of Object.entries(live))
    if (Reflect.get(value, key) === undefined) Reflect.set(value, key, field)
  return value
}

/** One mailable may be sent many times, so the details go on a view of it. */
function withDetails(mailable: Mailable, details: SendDetails): RecordedMail {
  const view = Object.create(Reflect.getPrototypeOf(mailable), {
    ...Object.getOwnPropertyDescriptors(mailable),
    ...Object.fromEntries(
      Object.entries(details).map(([name, value]: [string, unknown]) => [name, { value }]),
    ),
  }) as RecordedMail
  return new Proxy(view, {
    get(_, key): unknown {
      if (Object.hasOwn(view, key) || key === 'constructor') return Reflect.get(view, key)
      // Getters and methods run on the mailable itself, which alone has the #private fields.
      const member: unknown = Reflect.get(mailable, key)
      return typeof member === 'function' ? member.bind(mailable) : member
    },
  })
}

function includesAll(actual: readonly Mailbox[], addresses: Addresses): boolean {
  const wanted = toMailboxes([addresses], 'the assertion')
  const isThere = ({ address, name }: Mailbox) =>
    actual.some(
      (one) => identityOf(one.address) === identityOf(address) && (name === undefined || name === one.name),
    )
  return wanted.length > 0 && wanted.every(isThere)
}
