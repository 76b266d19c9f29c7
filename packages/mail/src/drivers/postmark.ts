import type { DriverFactory } from '@facade/core'
import { knownOptions, unlessBlank } from '@facade/core/support'
import { valuesOfHeaders } from '../compose/headers.ts'
import type { Mailbox, MailTransport, RenderedMessage } from '../contract.ts'
import { toBase64 } from '../support/bytes.ts'
import { namedIn, type Problem } from './api/errors.ts'
import { contentFields, recipientFields, toAddressText, toHeaderText, unlessEmpty } from './api/fields.ts'
import { httpTransport, type HttpApi } from './api/http.ts'
import { HTTP_OPTIONS, type HttpTransportOptions } from './api/options.ts'

export interface PostmarkTransportOptions extends HttpTransportOptions {
  /** The id of a stream, such as `'broadcast'`. Without it, the server's default transactional stream. */
  messageStream?: string | undefined
}

const OPTIONS = knownOptions<PostmarkTransportOptions>('postmarkTransport()', {
  ...HTTP_OPTIONS,
  messageStream: true,
})

/**
 * Sends through Postmark's API. `apiKey` is a server's token.
 *
 * @example
 * postmarkTransport({ apiKey: process.env.POSTMARK_SERVER_TOKEN })
 */
export function postmarkTransport(options: PostmarkTransportOptions): DriverFactory<MailTransport> {
  return httpTransport(options, OPTIONS, () => postmark(unlessBlank(options.messageStream)))
}

const PROBLEM_OF_CODE: Readonly<Record<number, Problem>> = {
  10: 'key',
  100: 'outage',
  400: 'sender',
  401: 'sender',
  405: 'quota',
  406: 'recipient',
}

/** Postmark reads these headers over SMTP. Its API has a field for each. */
const SETTING = /^x-pm-(?:(tag|message-stream|trackopens|tracklinks|keepid)|metadata-(.+))$/i

function postmark(stream?: string): HttpApi<{ MessageID: string; ErrorCode: number }> {
  return {
    name: 'Postmark',
    baseUrl: 'https://api.postmarkapp.com',
    maxRecipients: () => 50,

    async toRequest(message, apiKey) {
      const { to, cc, bcc } = recipientFields(message)
      const { subject, html, text } = contentFields(message)
      const body = {
        From: toAddressText(message.from),
        To: toList(to),
        Cc: toList(cc),
        Bcc: toList(bcc),
        ReplyTo: toList(message.replyTo),
        Subject: subject,
        HtmlBody: html,
        TextBody: text,
        ...fieldsOfHeaders(message, stream),
        Attachments: unlessEmpty(
          message.attachments.map(({ filename, contentType, content, cid }) => ({
            Name: filename,
            Content: toBase64(content),
            ContentType: contentType,
            ContentID: cid && `cid:${cid}`,
          })),
        ),
      }
      return { path: '/email', headers: { 'x-postmark-server-token': apiKey }, body }
    },

    read({ ok, reason, body: { MessageID, ErrorCode = 0 } }, { recipients }) {
      // "Message OK, but will not deliver to these inactive addresses: …" means that the others have the mail.
      if ((!ok || ErrorCode !== 0) && !reason.startsWith('Message OK'))
        return { reason, problem: PROBLEM_OF_CODE[ErrorCode] ?? problemOf(ErrorCode, reason) }
      const refusals = namedIn(reason, recipients).map((address) => ({
        address,
        retryable: false,
        reason: 'Postmark has marked it inactive, after a hard bounce or a complaint',
      }))
      return { serverMessageId: MessageID, refusals }
    },
  }
}

function problemOf(code: number, message: string): Problem | undefined {
  const field = /^(?:Invalid|Error parsing) '(From|To|Cc|Bcc)'/.exec(message)?.[1]
  if (field) return field === 'From' ? 'sender' : 'recipient'
  return code === 0 ? undefined : 'invalid'
}

function toList(mailboxes: readonly Mailbox[]): string | undefined {
  return mailboxes.map(toAddressText).join(', ') || undefined
}

function fieldsOfHeaders(message: RenderedMessage, stream: string | undefined) {
  const settings: Partial<Record<string, string>> = {}
  const metadata: [string, string][] = []
  // Without X-PM-KeepID, Postmark replaces the Message-ID.
  const headers = [
    { Name: 'Message-ID', Value: message.messageId },
    { Name: 'X-PM-KeepID', Value: 'true' },
  ]
  for (const [name, values] of valuesOfHeaders(message)) {
    const [, setting, key] = SETTING.exec(name) ?? []
    if (setting) settings[setting.toLowerCase()] = values.join(', ')
    else if (key) metadata.push([key, values.join(', ')])
    else headers.push(...values.map((value) => ({ Name: name, Value: toHeaderText(value) })))
  }
  return {
    Headers: headers,
    MessageStream: settings['message-stream'] ?? stream,
    Tag: settings.tag,
    TrackOpens: settings.trackopens && settings.trackopens.toLowerCase() === 'true',
    TrackLinks: settings.tracklinks,
    Metadata: metadata.length > 0 ? Object.fromEntries(metadata) : undefined,
  }
}
