import type { DriverFactory } from '@facade/core'
import { knownOptions } from '@facade/core/support'
import { withAsciiDomain } from '../compose/addresses.ts'
import type { MailTransport } from '../contract.ts'
import { configError } from '../errors.ts'
import { lazy } from '../support/lazy.ts'
import type { Problem } from './api/errors.ts'
import { httpTransport, type HttpApi } from './api/http.ts'
import { HTTP_OPTIONS, type HttpTransportOptions } from './api/options.ts'

export interface MailgunTransportOptions extends HttpTransportOptions {
  /** The sending domain at Mailgun, such as `'mg.example.com'`. */
  domain: string | undefined
}

const OPTIONS = knownOptions<MailgunTransportOptions>('mailgunTransport()', { ...HTTP_OPTIONS, domain: true })

const mime = lazy(() => import('./mime.ts'))

/**
 * Sends through Mailgun's API.
 *
 * @example
 * mailgunTransport({ apiKey: process.env.MAILGUN_API_KEY, domain: 'mg.example.com' })
 * mailgunTransport({ apiKey, domain, baseUrl: 'https://api.eu.mailgun.net' })
 */
export function mailgunTransport(options: MailgunTransportOptions): DriverFactory<MailTransport> {
  return httpTransport(options, OPTIONS, () => mailgun(toDomain(options.domain)))
}

function mailgun(domain: string): HttpApi<{ id: string }> {
  return {
    name: 'Mailgun',
    baseUrl: 'https://api.mailgun.net',
    hasSmtpUtf8: true,

    async toRequest(message, apiKey) {
      const source = await (await mime()).toMime(message).build()
      const body = new FormData()
      // These are the envelope. Mailgun delivers to nobody whom only the headers name.
      for (const address of message.recipients) body.append('to', withAsciiDomain(address))
      body.append('message', new Blob([source as Uint8Array<ArrayBuffer>]), 'message.mime')
      const headers = { authorization: `Basic ${btoa(`api:${apiKey}`)}` }
      return { path: `/v3/${domain}/messages.mime`, headers, body }
    },

    read({ ok, reason, body: { id } }) {
      // Mailgun's logs and webhooks have the id without its angle brackets.
      if (ok) return { serverMessageId: id?.replaceAll(/^<|>$/g, '') }
      const wait = Date.parse(/try again after (.*? UTC)/.exec(reason)?.[1] ?? '') - Date.now()
      const retryAfter = Number.isNaN(wait) ? undefined : Math.max(1, Math.ceil(wait / 1000))
      return { reason, problem: problemOf(reason), retryAfter }
    },
  }
}

/** Mailgun has no error codes, and gives most of these the 403 of a bad key. */
function problemOf(message: string): Problem | undefined {
  if (/too large|size (?:limit|exceed)/i.test(message)) return 'size'
  if (/(?:daily|monthly).* limit|limited to \d+ messages/i.test(message)) return 'quota'
  if (/limit.* exceeded/i.test(message)) return 'rate'
  if (/authorized recipients|^'?to'? parameter/i.test(message)) return 'recipient'
  return /not allowed to send|domain not found|^'?from'? parameter/i.test(message) ? 'sender' : undefined
}

/** The domain goes into the URL, and may be a tenant's own input. */
function toDomain(setting: unknown): string {
  const domain = typeof setting === 'string' ? setting.trim() : ''
  if (/^[\w-]+(?:\.[\w-]+)+$/.test(domain)) return domain
  throw configError("mailgunTransport() needs a `domain` that is a name alone, such as 'mg.example.com'.")
}
