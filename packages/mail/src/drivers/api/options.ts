import type { DurationSetting } from '@facade/core'
import { configError } from '../../errors.ts'
import { isAbsent } from '../../support/absent.ts'

export interface HttpTransportOptions {
  apiKey: string | undefined
  /** In place of the provider's default, for another region, a proxy or a test's server. */
  baseUrl?: string | undefined
  /** How long one request may take. 30 seconds unless set. */
  timeout?: DurationSetting
}

export const HTTP_OPTIONS = { apiKey: true, baseUrl: true, timeout: true } as const

// No error here shows the value: it may be a key, or a URL with a password.

/** Checked here, because `fetch` would quote a malformed header in its error. */
export function toApiKey(setting: unknown, transport: string): string {
  const key = typeof setting === 'string' ? setting.trim() : ''
  if (/^[!-~]+$/.test(key)) return key
  throw configError(
    isAbsent(setting)
      ? `${transport} needs an \`apiKey\`. If it comes from the environment, check that the variable is set.`
      : `\`apiKey\` of ${transport} is not a key. Give a string of ASCII with no spaces or line breaks.`,
  )
}

/** The URL without a slash at its end. */
export function toBaseUrl(setting: string | undefined, option: string): string | undefined {
  if (isAbsent(setting)) return undefined
  const url = URL.canParse(setting!) ? new URL(setting!) : undefined
  if (url && /^https?:$/.test(url.protocol) && url.href === url.origin + url.pathname)
    return url.href.replace(/\/$/, '')
  throw configError(`${option} is not like https://api.example.com. Give no user, password or query.`)
}
