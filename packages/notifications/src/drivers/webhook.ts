import { ConfigError, duration, type DriverFactory } from '@facade/core'
import {
  guardStrayCall,
  messageOf,
  toMilliseconds,
  withKnownOptions,
  withRealTimers,
} from '@facade/core/support'
import type { NotificationChannel } from '../contract.ts'
import { NotificationError } from '../errors.ts'
import { WEBHOOK_OPTIONS, type WebhookChannelOptions } from './webhook/options.ts'
import { post } from './webhook/request.ts'
import { signatureHeaders } from './webhook/signature.ts'
import { TargetResolver, type WebhookRoute } from './webhook/target.ts'

/** It has nothing from the channel's config, so that those secrets never reach the queue. */
interface WebhookMessage extends Partial<WebhookRoute> {
  readonly body: string
}

const MAX_BODY_BYTES = 1024 * 1024

/**
 * Posts `toWebhook()` as JSON. It exists as `'webhook'` without any config, for recipients that have a URL.
 *
 * @example
 * channels: { slack: webhookChannel({ url: process.env.SLACK_WEBHOOK_URL }) }
 */
export function webhookChannel(options: WebhookChannelOptions = {}): DriverFactory<NotificationChannel> {
  const timeout = toMilliseconds(duration(options.timeout, '10s'))
  if (timeout <= 0)
    throw new ConfigError('E_CONFIG_INVALID', 'The timeout of webhookChannel() must be above zero.')
  const resolver = new TargetResolver(options)

  return withKnownOptions(options, WEBHOOK_OPTIONS, ({ name }): NotificationChannel<WebhookMessage> => ({
    fallbackMethod: 'toWebhook',
    prepare({ content, route }) {
      const ownRoute = resolver.readRoute(route)
      resolver.resolve(ownRoute, name)
      return { ...ownRoute, body: toBody(content) }
    },
    async deliver({ body, ...ownRoute }, { id, signal }) {
      guardStrayCall(`the webhook of the channel '${name}'`, 'Notification.fake()')
      // Again, because a worker's config may differ from that of the process that queued it.
      const target = resolver.resolve(ownRoute, name)
      const headers = { ...target.headers, ...signatureHeaders(id, body, target.secret) }
      await withRealTimers(() =>
        post({ channel: name, url: target.url, headers, body, timeout, signal, secrets: target.secrets }),
      )
    },
  }))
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
  if (Buffer.byteLength(body) > MAX_BODY_BYTES)
    throw refuse('may have 1 MiB at most. Send a link to the data.')
  return body
}
