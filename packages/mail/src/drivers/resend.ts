import type { DriverFactory } from '@facade/core'
import { knownOptions } from '@facade/core/support'
import type { MailTransport } from '../contract.ts'
import { toBase64 } from '../support/bytes.ts'
import type { Problem } from './api/errors.ts'
import { contentFields, copiesWithTo, headerFields, toAddressText, unlessEmpty } from './api/fields.ts'
import { httpTransport, type HttpApi } from './api/http.ts'
import { HTTP_OPTIONS, type HttpTransportOptions } from './api/options.ts'

export interface ResendTransportOptions extends HttpTransportOptions {}

const OPTIONS = knownOptions<ResendTransportOptions>('resendTransport()', HTTP_OPTIONS)

/**
 * Sends through Resend's API. A mail that is retried within 24 hours arrives once.
 *
 * @example
 * resendTransport({ apiKey: process.env.RESEND_API_KEY })
 */
export function resendTransport(options: ResendTransportOptions): DriverFactory<MailTransport> {
  return httpTransport(options, OPTIONS, () => RESEND)
}

const RESEND: HttpApi<{ id: string; name: string }> = {
  name: 'Resend',
  baseUrl: 'https://api.resend.com',
  unsupportedHeaders: /^resend-idempotency-key$/i,
  // A request has one copy, so blind recipients share one only with someone in `to` or `cc`.
  maxRecipients: (message) =>
    copiesWithTo({ ...message, recipients: message.recipients.slice(0, 2) }).length > 1 ? 1 : 50,

  async toRequest(message, apiKey) {
    const { to, cc, bcc } = copiesWithTo(message)[0]!
    const body = {
      from: toAddressText(message.from),
      to: to.map(toAddressText),
      cc: unlessEmpty(cc.map(toAddressText)),
      bcc: unlessEmpty(bcc.map(toAddressText)),
      reply_to: unlessEmpty(message.replyTo.map(toAddressText)),
      ...contentFields(message),
      headers: headerFields(message),
      attachments: unlessEmpty(
        message.attachments.map(({ filename, contentType, content, cid }) => ({
          filename,
          content: toBase64(content),
          content_type: contentType,
          content_id: cid,
        })),
      ),
    }
    // The body has the Message-ID and no date, so a retry has the same key. The Message-ID alone would not do: Resend
    // refuses a known key with another body, such as that for the remaining recipients.
    const hash = process.getBuiltinModule('node:crypto').createHash('sha256').update(JSON.stringify(body))
    const headers = { authorization: `Bearer ${apiKey}`, 'idempotency-key': hash.digest('hex') }
    return { path: '/emails', headers, body }
  },

  read({ ok, reason, body: { id, name } }) {
    return ok ? { serverMessageId: id } : { reason, problem: problemOf(String(name), reason) }
  },
}

/** `validation_error` stands for several of these, under a 400, a 401, a 403 or a 422. */
function problemOf(name: string, message: string): Problem | undefined {
  if (name.endsWith('quota_exceeded')) return 'quota'
  if (name === 'concurrent_idempotent_requests') return 'transient'
  if (name === 'invalid_from_address' || /not verified|testing emails|`from`/.test(message)) return 'sender'
  if (/API key/.test(message)) return 'key'
  return /`(?:to|cc|bcc)`/.test(message) ? 'recipient' : undefined
}
