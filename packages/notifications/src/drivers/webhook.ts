import { ConfigError, type DriverFactory, type Duration } from '@facade/core'
import { guardStrayCall, messageOf, toMilliseconds } from '@facade/core/support'
import type { NotificationChannel } from '../contract.ts'
import { NotificationError } from '../errors.ts'
import { post } from './webhook/request.ts'
import { signatureHeaders } from './webhook/signature.ts'
import { Targets, type WebhookRoute } from './webhook/target.ts'

export interface WebhookChannelOptions {
  /** Where to post for a recipient that has no route of its own. */
  url?: string | URL | undefined
  /** Signs each request as the Standard Webhooks specification says. */
  secret?: string | undefined
  /** More headers. If the channel has a `url`, they go to that origin only. */
  headers?: Readonly<Record<string, string>> | undefined
  /** The only hosts that a recipient's route may name. Set it if users type the URL: `['hooks.slack.com']`. */
  allowedHosts?: readonly string[] | undefined
  /** For the whole request. Default: `'10s'`. */
  timeout?: Duration | undefined
}

/** What the channel's config holds is not in it, so that those secrets never reach the queue. */
interface WebhookMessage extends Partial<WebhookRoute> {
  readonly body: string
}

const MOST_BYTES = 1024 * 1024

/**
 * Posts `toWebhook()` as JSON. It exists as `'webhook'` without any config, for recipients that have a URL.
 *
 * @example
 * channels: { slack: webhookChannel({ url: process.env.SLACK_WEBHOOK_URL }) }
 */
export function webhookChannel(options: WebhookChannelOptions = {}): DriverFactory<NotificationChannel> {
  const timeout = toMilliseconds(options.timeout ?? '10s')
  if (timeout <= 0)
    throw new ConfigError('E_CONFIG_INVALID', 'The timeout of webhookChannel() must be above zero.')
  const targets = new Targets(options)

  return ({ name }): NotificationChannel<WebhookMessage> => ({
    fallbackMethod: 'toWebhook',
    prepare({ content, route }) {
      const own = targets.readRoute(route)
      targets.resolve(own, name)
      return { ...own, body: toBody(content) }
    },
    async deliver({ body, ...own }, { id, signal }) {
      guardStrayCall(`the webhook of the channel '${name}'`, 'Notification.fake()')
      // Again, because a worker's config may differ from that of the process that queued it.
      const target = targets.resolve(own, name)
      const headers = { ...target.headers, ...signatureHeaders(id, body, target.secret) }
      await post({ channel: name, url: target.url, headers, body, timeout, signal, secrets: target.secrets })
    },
  })
}

function toBody(content: unknown): string {
  const refuse = (problem: string, options?: { cause: unknown }) =>
    new NotificationError('E_NOTIFICATION_INVALID', `The body of a webhook ${problem}`, options)
  if (typeof content !== 'object')
    throw refuse("is an object, such as { text: 'Hello' }. The channel makes JSON of it.")
  let body: string
  try {
    body = JSON.stringify(content)
  } catch (cause) {
    throw refuse(`cannot be written as JSON: ${messageOf(cause)}`, { cause })
  }
  if (Buffer.byteLength(body) > MOST_BYTES) throw refuse('may have 1 MiB at most. Send a link to the data.')
  return body
}
