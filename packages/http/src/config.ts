import type { BooleanSetting, DurationSetting, NumberSetting } from '@facade/core'
import { knownOptions } from '@facade/core/support'
import type { HttpOptions } from './contract.ts'

/** A base URL, and defaults for the options of each call. */
export interface HttpClientConfig extends Pick<
  HttpOptions,
  'query' | 'headers' | 'dispatcher' | 'middleware' | 'retryWhen'
> {
  /** Goes in front of each path. The client's `headers`, `query` and `middleware` are for its origin only. */
  baseUrl?: string | URL | undefined
  redirect?: HttpOptions['redirect'] | (string & {})
  timeout?: DurationSetting
  tries?: NumberSetting
  backoff?: DurationSetting | readonly (number | string)[]
  maxRetryAfter?: DurationSetting
  idempotent?: BooleanSetting
  throwOnError?: BooleanSetting
}

export interface HttpConfig {
  /** By the names that `Http.client()` takes. */
  clients?: Readonly<Record<string, HttpClientConfig | undefined>> | undefined
}

export const HTTP_CONFIG = knownOptions<HttpConfig>('config.http', { clients: true })

declare module '@facade/core' {
  interface AppConfig {
    http?: HttpConfig
  }
}
