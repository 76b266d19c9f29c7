import { isAscii } from 'node:buffer'
import type { DriverFactory } from '@facade/core'
import { knownOptions, warnOnce } from '@facade/core/support'
import { withAsciiDomain, withoutEncodedWords } from '../compose/addresses.ts'
import type { Mailbox, MailTransport, RenderedAttachment, RenderedMessage } from '../contract.ts'
import { asBuffer, toBase64 } from '../support/bytes.ts'
import type { Problem } from './api/errors.ts'
import { contentFields, copiesWithTo, headerFields, toEncodedWords, unlessEmpty } from './api/fields.ts'
import { httpTransport, type HttpApi } from './api/http.ts'
import { HTTP_OPTIONS, type HttpTransportOptions } from './api/options.ts'

export interface SendgridTransportOptions extends HttpTransportOptions {}

const OPTIONS = knownOptions<SendgridTransportOptions>('sendgridTransport()', HTTP_OPTIONS)

/**
 * Sends through SendGrid's API.
 *
 * @example
 * sendgridTransport({ apiKey: process.env.SENDGRID_API_KEY })
 * sendgridTransport({ apiKey, baseUrl: 'https://api.eu.sendgrid.com' })
 */
export function sendgridTransport(options: SendgridTransportOptions): DriverFactory<MailTransport> {
  return httpTransport(options, OPTIONS, () => SENDGRID)
}

const SENDGRID: HttpApi<{ errors: { message: string; field?: string | null }[] }> = {
  name: 'SendGrid',
  baseUrl: 'https://api.sendgrid.com',
  unsupportedHeaders: /^(?:x-sg-e?id|received|dkim-signature|x-smtpapi)$/i,

  async toRequest(message, apiKey) {
    const { subject, html, text } = contentFields(message)
    const replyTo = message.replyTo.map(toAddress)
    const body = {
      personalizations: copiesWithTo(message).map(({ to, cc, bcc }) => ({
        to: to.map(toAddress),
        cc: unlessEmpty(cc.map(toAddress)),
        bcc: unlessEmpty(bcc.map(toAddress)),
      })),
      from: toAddress(message.from),
      ...(replyTo.length > 1 ? { reply_to_list: replyTo } : { reply_to: replyTo[0] }),
      subject,
      // SendGrid demands this order.
      content: [
        { type: 'text/plain', value: text },
        { type: 'text/html', value: html },
      ].filter(({ value }) => value !== undefined),
      headers: headerFields(message),
      attachments: unlessEmpty(message.attachments.map(toAttachment)),
    }
    return { path: '/v3/mail/send', headers: { authorization: `Bearer ${apiKey}` }, body }
  },

  read({ ok, status, headers, reason: text, body }, message) {
    if (ok) return { serverMessageId: headers.get('x-message-id') ?? undefined }
    const errors = Array.isArray(body.errors) ? body.errors : []
    const reason = errors.map((error) => error.message + (error.field ? ` (${error.field})` : '')).join(' ')
    const recipients = errors.flatMap(({ field }) => recipientAt(field ?? '', message) ?? [])
    // In seconds since 1970.
    const resetAt = status === 429 ? Number(headers.get('x-ratelimit-reset')) : 0
    return {
      reason: reason || text,
      problem: recipients.length > 0 ? 'recipient' : problemOf(reason),
      recipients,
      retryAfter: resetAt > 0 ? Math.max(1, Math.ceil(resetAt - Date.now() / 1000)) : undefined,
    }
  },
}

/** SendGrid gives these the 401 or the 403 of a bad key. */
function problemOf(reason: string): Problem | undefined {
  if (/credits exceeded|messaging limits/i.test(reason)) return 'quota'
  return /Sender Identity|\(from(?:\.email)?\)/.test(reason) ? 'sender' : undefined
}

/** An error names an address by its place in the request, as in `personalizations.0.cc.1.email`. */
function recipientAt(field: string, message: RenderedMessage): string | undefined {
  const [, copy, list, index] = /^personalizations\.(\d+)\.(to|cc|bcc)\.(\d+)\.email$/.exec(field) ?? []
  return copiesWithTo(message)[Number(copy)]?.[list as 'to' | 'cc' | 'bcc'][Number(index)]?.address
}

/** A name may have no comma or semicolon. Encoded, it has neither, and the reader still sees them. */
function toAddress({ address, name }: Mailbox) {
  const shown = name && withoutEncodedWords(name)
  return {
    email: withAsciiDomain(address),
    name: shown && /[,;"]/.test(shown) ? toEncodedWords(shown) : shown,
  }
}

/** A type may have no parameter, but for the method of an invite. */
function toAttachment({ filename, contentType, content, cid }: RenderedAttachment) {
  const type = contentType.replace(/ *;.*/, '')
  const method = /^text\/calendar *;.*\bmethod="?([\w-]+)/i.exec(contentType)?.[1]
  if (/;\s*charset=/i.test(contentType) && needsCharset(content)) {
    warnOnce(
      "SendGrid's API takes no charset for an attachment or an invite, so letters beyond ASCII may be shown wrongly. " +
        "Start a text file with the byte order mark '\\uFEFF', or send over SMTP.",
    )
  }
  return {
    filename,
    content: toBase64(content),
    type: method ? `${type}; method=${method}` : type,
    disposition: cid ? 'inline' : 'attachment',
    content_id: cid,
  }
}

function needsCharset(content: Uint8Array): boolean {
  return !isAscii(content) && asBuffer(content).toString('utf8', 0, 3) !== '\uFEFF'
}
