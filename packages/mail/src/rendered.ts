import { ArgumentError } from '@facade/core'
import { assertionError, show, traceAssertions } from '@facade/core/support'
import type { Mailbox, RenderedAttachment, RenderedMessage } from './contract.ts'
import { isHtml, type Html } from './templates/html.ts'

const LONGEST_EXCERPT = 4000
const NAMED: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }

type Fields = Omit<RenderedMessage, 'messageId' | 'date' | 'recipients' | 'returnPath' | 'from'> & {
  readonly from: Mailbox | undefined
}

/**
 * A mail as its reader would get it.
 *
 * @example
 * const mail = await Mail.render(new OrderShipped(order))
 * mail.assertSeeInHtml('Hello Ada')
 */
export class RenderedMail {
  static {
    traceAssertions(this)
  }

  readonly from: Mailbox | undefined
  readonly to: readonly Mailbox[]
  readonly cc: readonly Mailbox[]
  readonly bcc: readonly Mailbox[]
  readonly replyTo: readonly Mailbox[]
  readonly subject: string
  readonly headers: Readonly<Record<string, string>>
  readonly html: string | undefined
  readonly text: string
  readonly attachments: readonly RenderedAttachment[]

  /** @internal */
  constructor(fields: Fields) {
    this.from = fields.from
    this.to = fields.to
    this.cc = fields.cc
    this.bcc = fields.bcc
    this.replyTo = fields.replyTo
    this.subject = fields.subject
    this.headers = fields.headers
    this.html = fields.html
    this.text = fields.text
    this.attachments = fields.attachments
  }

  /** A string is found whether it is escaped or not. An `html` template is found only as that very markup. */
  assertSeeInHtml(expected: string | Html): void {
    if (!this.#htmlHas(expected)) fail('HTML', 'to contain', expected, this.html)
  }

  assertDontSeeInHtml(unwanted: string | Html): void {
    if (this.#htmlHas(unwanted)) fail('HTML', 'not to contain', unwanted, this.html)
  }

  assertSeeInText(expected: string): void {
    if (!this.text.includes(toNeedle(expected))) fail('text', 'to contain', expected, this.text)
  }

  assertDontSeeInText(unwanted: string): void {
    if (this.text.includes(toNeedle(unwanted))) fail('text', 'not to contain', unwanted, this.text)
  }

  #htmlHas(sought: string | Html): boolean {
    const { html = '' } = this
    const needle = toNeedle(sought)
    return html.includes(needle) || (!isHtml(sought) && unescape(html).includes(needle))
  }
}

/** With `undefined` or `''`, one assertion of each pair could never fail. */
function toNeedle(sought: unknown): string {
  const needle = isHtml(sought) ? sought.toString() : sought
  if (typeof needle === 'string' && needle !== '') return needle
  throw new ArgumentError('E_ARGUMENT_INVALID', `Give the text to look for, not ${show(needle)}.`)
}

/** Undoes what escaping functions do. They differ: React writes `&#x27;` where we write `&#39;`. */
function unescape(html: string): string {
  return html.replaceAll(
    /&(?:(amp|lt|gt|quot|apos)|#(\d{1,4}|x[\da-fA-F]{1,4}));/g,
    (_, name: string | undefined, code: string) =>
      name ? NAMED[name]! : String.fromCodePoint(Number(`0${code}`)),
  )
}

function fail(part: string, expectation: string, sought: string | Html, actual: string | undefined): never {
  // Inline styles would bury the content.
  const excerpt = actual?.replaceAll(/ style="[^"]{40,}"/g, ' style="…"').slice(0, LONGEST_EXCERPT)
  const found = excerpt === undefined ? 'The mail has no HTML.' : `It is:\n${excerpt}`
  throw assertionError(`Expected the mail's ${part} ${expectation} ${show(sought.toString())}. ${found}`)
}
