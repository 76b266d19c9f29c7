import { brand, invalidArgument } from '@facade/core/support'
import { kindOf } from '../errors.ts'
import type { Html } from '../templates/html.ts'
import type { Markdown } from '../templates/markdown.ts'

/** `'ada@example.com'`, `'Ada <ada@example.com>'`, or an object such as a user. `email` wins over `address`. */
export type Address =
  | string
  | { readonly email: string; readonly name?: string | null | undefined }
  | { readonly address: string; readonly name?: string | null | undefined }

/** An address whose parts may come straight from the environment. A mail takes one too, as `Config.get` gives it. */
export type AddressSetting =
  | string
  | { readonly email: string | undefined; readonly name?: string | null | undefined }
  | { readonly address: string | undefined; readonly name?: string | null | undefined }

export type Addresses = AddressSetting | readonly AddressSetting[]

/** `undefined`, `null` and `''` are left out, also from a list. */
export type OptionalAddresses =
  | AddressSetting
  | null
  | undefined
  | readonly (AddressSetting | null | undefined)[]

/** TypeScript widens `'high'` in what a method returns, so any string must fit. Editors still offer the names. */
type OneOf<Names extends string> = Names | (string & {})

export interface Envelope {
  subject?: string | undefined
  /** Without it, `config.mail.from`. */
  from?: AddressSetting | undefined
  /** Added to those of `Mail.to()`. So are `cc` and `bcc`. */
  to?: Addresses | undefined
  cc?: OptionalAddresses
  bcc?: OptionalAddresses
  replyTo?: OptionalAddresses
  /** Where bounces go. Without it, to the sender. */
  returnPath?: AddressSetting | undefined
  /** Such as `'<order-7@example.com>'`. Without it, each send gets a new one. */
  messageId?: string | undefined
  /** The Message-ID of the mail that this one answers. */
  inReplyTo?: string | null | undefined
  /** The Message-IDs of the thread, oldest first. */
  references?: string | readonly string[] | null | undefined
  /** How mail programs mark it. The priority of its job is an option of `Mail.queue()`. */
  priority?: OneOf<'high' | 'normal' | 'low'> | undefined
  /** Further headers, such as `List-Unsubscribe`. A list of values repeats the header. */
  headers?: Readonly<Record<string, string | readonly string[] | undefined>> | undefined
}

/** Give `html` or `markdown`, `text`, or both. A plain string of HTML or Markdown is trusted as it is. */
export interface Content {
  html?: Html | string | undefined
  markdown?: Markdown | string | undefined
  /** Without it, the text is derived from the HTML or Markdown. */
  text?: string | undefined
  /** A calendar invite, which mail programs show with buttons to answer it. A string is its iCalendar text. */
  icalEvent?: CalendarInvite | string | undefined
}

export interface CalendarInvite extends Pick<Attachment, 'content' | 'encoding'> {
  /** Without it, the `METHOD` in the content, or else `'PUBLISH'`. */
  method?: OneOf<'REQUEST' | 'CANCEL' | 'REPLY' | 'PUBLISH'> | undefined
  /** `'invite.ics'` unless set. */
  filename?: string | undefined
}

/** A string is the attachment's text, and never a path or a URL. Node and web streams are async iterables. */
export type AttachmentContent = string | Uint8Array | ArrayBuffer | Blob | AsyncIterable<Uint8Array | string>

export interface Attachment {
  filename: string
  /** A function is called each time that the mail is rendered. */
  content: AttachmentContent | (() => Awaitable<AttachmentContent>)
  /** How to decode a `content` that is a string. Bytes and streams are sent as they are. */
  encoding?: OneOf<'base64' | 'base64url' | 'hex' | 'latin1' | 'utf8'> | undefined
  /** Without it, the type follows from the file name. */
  contentType?: string | undefined
  /** Makes it an inline image, for `<img src="cid:logo">` or `![Logo](cid:logo)`. */
  cid?: string | undefined
}

/** What the methods of a mailable are given, each time that it is rendered. */
export interface MailContext {
  /** That of `Mail.locale()`, or else the `preferredLocale()` of the recipients of `Mail.to()`. */
  readonly locale: string | undefined
}

type Awaitable<Value> = Value | PromiseLike<Value>

/**
 * One kind of mail. Sending never changes it, so one instance can go to many people. With `static queued = true`, or
 * the options of `Mail.queue()` in place of `true`, `send()` queues it.
 *
 * @example
 * class Welcome extends Mailable {
 *   envelope() { return { subject: 'Welcome' } }
 *   content() { return { markdown: markdown`# Hello` } }
 * }
 */
export abstract class Mailable {
  static {
    brand(this, '@facade/mail:Mailable')
  }

  abstract envelope(context?: MailContext): Awaitable<Envelope>
  abstract content(context?: MailContext): Awaitable<Content>
  attachments?(context?: MailContext): Awaitable<readonly Attachment[]>
}

export interface RawMailFields extends Envelope, Content {
  attachments?: readonly Attachment[] | undefined
}

/**
 * A mail with no class of its own. `Mail.raw()` sends one, so tests find those under this class.
 *
 * @example
 * await Mail.queue(new RawMail({ to: 'ada@example.com', subject: 'Hello', text: 'Hello, Ada' }))
 */
export class RawMail extends Mailable {
  static {
    brand(this, '@facade/mail:RawMail')
  }

  readonly fields: Readonly<RawMailFields>

  constructor(fields: RawMailFields) {
    super()
    if (typeof fields !== 'object' || fields === null) {
      throw invalidArgument(`A raw mail is an object such as { to, subject, text }, not ${kindOf(fields)}.`)
    }
    this.fields = { ...fields }
  }

  envelope(): Envelope {
    return this.fields
  }

  content(): Content {
    return this.fields
  }

  override attachments(): readonly Attachment[] {
    return this.fields.attachments ?? []
  }
}
