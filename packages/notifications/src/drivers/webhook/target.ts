import { ConfigError } from '@facade/core'
import { isPlainObject, knownOptions, warnOfUnknownOptions } from '@facade/core/support'
import { NotificationError } from '../../errors.ts'
import type { WebhookChannelOptions } from './options.ts'
import { isSecret, SECRET_RULE } from './signature.ts'

/** A recipient's route, for one that has a signing secret of its own. Otherwise the URL alone will do. */
export interface WebhookRoute {
  readonly url: string | URL
  readonly secret?: string | null | undefined
}

const ROUTE_FIELDS = knownOptions<WebhookRoute>("a webhook's route", { url: true, secret: true })

export interface Target {
  /** With no user or password, which `fetch` refuses, in an error that quotes the URL. */
  readonly url: URL
  readonly headers: Readonly<Record<string, string>>
  readonly secret: string | undefined
  /** Everything that an error must not repeat. */
  readonly secrets: readonly string[]
}

const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/
const HEADER_VALUE = /^[\t\x20-\x7e]*$/
const RESERVED_HEADER =
  /^(?:webhook-(?:id|timestamp|signature)|host|content-length|transfer-encoding|connection)$/i
const URL_RULE = 'must be a whole http:// or https:// URL'

const configError = (problem: string) => new ConfigError('E_CONFIG_INVALID', `webhookChannel(): ${problem}.`)
const routeError = (message: string) => new NotificationError('E_NOTIFICATION_ROUTE', message)

/** Works out where one channel's requests go. No error here quotes a value: each may be a secret. */
export class TargetResolver {
  readonly #url: URL | undefined
  readonly #secret: string | undefined
  readonly #headers: Record<string, string>
  readonly #allowedHosts: readonly string[] | undefined

  constructor({ url, secret, headers = {}, allowedHosts }: WebhookChannelOptions) {
    // An environment variable that is set to nothing counts as no URL. As a secret it is refused, not ignored.
    this.#url = url ? parseUrl(url) : undefined
    if (url && !this.#url) throw configError(`the url ${URL_RULE}`)
    if (secret !== undefined && !isSecret(secret)) throw configError(`the secret ${SECRET_RULE}`)
    if (allowedHosts !== undefined && !(Array.isArray(allowedHosts) && allowedHosts.every(isHost)))
      throw configError(
        "allowedHosts must be a list of hosts with no scheme or wildcard, such as ['hooks.slack.com']",
      )
    this.#secret = secret
    const given = Object.entries(headers).filter(
      (header): header is [string, string] => header[1] !== undefined,
    )
    this.#headers = Object.fromEntries(given.map(toHeader))
    this.#allowedHosts = allowedHosts?.map((host: string) => host.toLowerCase())
  }

  /** What `routeNotificationFor` gave, as plain data. */
  readRoute(route: unknown): Partial<WebhookRoute> {
    if (route === undefined) return {}
    const isUrl = typeof route === 'string' || route instanceof URL
    if (isPlainObject(route)) warnOfUnknownOptions(route, ROUTE_FIELDS)
    const { url, secret } = (isUrl ? { url: route } : route) as Partial<WebhookRoute>
    if (secret === undefined || secret === null) return { url: String(url) }
    if (!isSecret(secret)) throw routeError(`The secret of its route ${SECRET_RULE}.`)
    return { url: String(url), secret }
  }

  resolve(route: Partial<WebhookRoute>, channel: string): Target {
    const url = route.url === undefined ? this.#url && new URL(this.#url) : this.#allowedUrl(route.url)
    if (!url) {
      throw routeError(
        `It has no URL. Return one from its routeNotificationFor('${channel}'), or give webhookChannel() a url.`,
      )
    }
    // A token for the channel's own service must not go to a URL that a recipient chose.
    const headers = !this.#url || this.#url.origin === url.origin ? { ...this.#headers } : {}
    const secrets = [url.href.slice(url.protocol.length)]
    if (url.username || url.password) {
      const credentials = percentDecode(`${url.username}:${url.password}`)
      headers.authorization = `Basic ${credentials.toString('base64')}`
      url.username = url.password = ''
    }
    secrets.push(percentDecode(secrets[0]!).toString(), ...Object.values(headers))
    return { url, headers, secret: route.secret ?? this.#secret, secrets }
  }

  #allowedUrl(text: string | URL): URL {
    const url = parseUrl(text)
    if (!url) throw routeError(`Its route ${URL_RULE}, or an object with such a url.`)
    if (this.#allowedHosts?.includes(url.host) === false)
      throw routeError("The host and port of its route are not in the channel's allowedHosts.")
    return url
  }
}

/** Not by catching the error of `new URL`, which holds its input. */
function parseUrl(text: string | URL): URL | undefined {
  const url = URL.canParse(String(text)) ? new URL(text) : undefined
  return url?.protocol === 'https:' || url?.protocol === 'http:' ? url : undefined
}

const isHost = (host: unknown) => typeof host === 'string' && /^[^\s/*@]+$/.test(host)

function toHeader([name, value]: [string, unknown]): [string, string] {
  if (!HEADER_NAME.test(name))
    throw configError('the name of a header has a character that HTTP does not allow')
  if (RESERVED_HEADER.test(name)) throw configError(`the channel sets the header ${name} itself`)
  if (typeof value !== 'string' || !HEADER_VALUE.test(value))
    throw configError(`the header ${name} must be one line of ASCII text`)
  return [name.toLowerCase(), value]
}

/** Unlike `decodeURIComponent`, this takes a stray `%`. A parsed URL is ASCII, so each character is a byte. */
function percentDecode(text: string): Buffer {
  const bytes = text.replaceAll(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
  return Buffer.from(bytes, 'latin1')
}
