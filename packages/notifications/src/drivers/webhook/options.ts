import type { DurationSetting } from '@facade/core'
import { knownOptions } from '@facade/core/support'

export interface WebhookChannelOptions {
  /** Where to post for a recipient that has no route of its own. */
  url?: string | URL | undefined
  /** Signs each request as the Standard Webhooks specification says. */
  secret?: string | undefined
  /** More headers. If the channel has a `url`, they go to that origin only. One that is `undefined` is left out. */
  headers?: Readonly<Record<string, string | undefined>> | undefined
  /** The only hosts that a recipient's route may name. Set it if users type the URL: `['hooks.slack.com']`. */
  allowedHosts?: readonly string[] | undefined
  /** For the whole request. Default: `'10s'`. */
  timeout?: DurationSetting
}

export const WEBHOOK_OPTIONS = knownOptions<WebhookChannelOptions>('webhookChannel()', {
  url: true,
  secret: true,
  headers: true,
  allowedHosts: true,
  timeout: true,
})
