import type { BooleanSetting, DurationSetting, NumberSetting } from '@facade/core'
import { isBlank, knownOptions, readBoolean, redactUrl, show } from '@facade/core/support'
import { configError } from '../../errors.ts'
import { unlessAbsent } from '../../support/absent.ts'
import { toTimeout } from '../timeout.ts'
import { DKIM_OPTIONS, toDkimSettings, type DkimSettings, type SmtpDkimOptions } from './dkim.ts'

type Pem = string | Uint8Array | readonly (string | Uint8Array)[]

/** Passed on to Node's `tls.connect()`. */
export interface SmtpTlsOptions {
  ca?: Pem | undefined
  cert?: Pem | undefined
  key?: Pem | undefined
  passphrase?: string | undefined
  servername?: string | undefined
  minVersion?: 'TLSv1' | 'TLSv1.1' | 'TLSv1.2' | 'TLSv1.3' | (string & {}) | undefined
  ciphers?: string | undefined
  rejectUnauthorized?: BooleanSetting
}

export interface SmtpTransportOptions {
  /** `smtp://user:password@host:587` or `smtps://…`. The other options win over its parts. */
  url?: string | undefined
  host?: string | undefined
  /** 587 unless set, or 465 with `secure`. */
  port?: number | string | undefined
  auth?: { user: string | undefined; pass: string | undefined } | undefined
  /** TLS from the first byte. Unless set, true for port 465 and `smtps://`. Otherwise STARTTLS is used if offered. */
  secure?: BooleanSetting
  /** Refuses to go on without TLS. Unless set, true if a password would leave this machine. */
  requireTLS?: BooleanSetting
  /** Never uses STARTTLS. */
  ignoreTLS?: BooleanSetting
  tls?: SmtpTlsOptions | undefined
  /** The name that this machine gives in EHLO. */
  name?: string | undefined
  /** Signs every mail. Most providers sign for you, and need none. */
  dkim?: SmtpDkimOptions | undefined
  /** 5 unless set. Fewer are used while the server asks for that. */
  maxConnections?: NumberSetting
  /** How many mails go over one connection. 100 unless set. */
  maxMessages?: NumberSetting
  /** How long it may take to connect and log in, and how long the server may stay silent. 30 seconds unless set. */
  timeout?: DurationSetting
  /** How long one mail may take once it has a connection. 5 minutes unless set. */
  messageTimeout?: DurationSetting
}

const AUTH_OPTIONS = knownOptions<NonNullable<SmtpTransportOptions['auth']>>('the auth of smtpTransport()', {
  user: true,
  pass: true,
})

/** `tls` is not looked into: Node takes more there than our type lists. */
export const SMTP_OPTIONS = knownOptions<SmtpTransportOptions>('smtpTransport()', {
  url: true,
  host: true,
  port: true,
  auth: AUTH_OPTIONS,
  secure: true,
  requireTLS: true,
  ignoreTLS: true,
  tls: true,
  name: true,
  dkim: DKIM_OPTIONS,
  maxConnections: true,
  maxMessages: true,
  timeout: true,
  messageTimeout: true,
})

/** The checked options, with times in milliseconds. */
export interface ServerSettings {
  /** For errors: `host:port`. */
  readonly label: string
  readonly connection: {
    readonly host: string
    readonly port: number
    readonly secure: boolean
    readonly requireTLS: boolean
    readonly ignoreTLS: boolean
    readonly tls: SmtpTlsOptions | undefined
    readonly name: string | undefined
  }
  readonly auth: { readonly user: string; readonly pass: string } | undefined
  readonly dkim: DkimSettings | undefined
  readonly maxConnections: number
  readonly maxMessages: number
  readonly timeout: number
  readonly messageTimeout: number
}

const LOOPBACK = /^(?:localhost|127(?:\.\d+){3}|::1)$/i

export function toServerSettings(options: SmtpTransportOptions): ServerSettings {
  if (typeof options !== 'object' || options === null)
    throw configError('smtpTransport() takes an object, such as { url } or { host, port, auth }.')
  const url = options.url && !isBlank(options.url) ? parseUrl(options.url) : {}
  const host = trimmed(options.host) || url.host
  // A URL that is given as the host may hold a password, so the value is not shown.
  if (typeof host !== 'string' || !/^[^\s/@]+$/.test(host))
    throw configError('smtpTransport() needs a `url`, or a `host` that is a name or an IP address alone.')

  const explicitSecure = toFlag(options.secure, 'secure') ?? url.secure
  const port = toCount(trimmed(options.port) || url.port || (explicitSecure ? 465 : 587), 'port', 65_535)
  const auth = toAuth(options.auth) ?? toAuth(url.auth)
  const tls = options.tls && toTlsOptions(options.tls)
  const name = trimmed(options.name)
  const ignoreTLS = toFlag(options.ignoreTLS, 'ignoreTLS') ?? false
  const requireTLS =
    toFlag(options.requireTLS, 'requireTLS') ?? (auth !== undefined && !ignoreTLS && !LOOPBACK.test(host))
  return {
    label: `${host.includes(':') ? `[${host}]` : host}:${port}`,
    connection: { host, port, secure: explicitSecure ?? port === 465, requireTLS, ignoreTLS, tls, name },
    auth,
    dkim: toDkimSettings(options.dkim),
    maxConnections: toCount(unlessAbsent(options.maxConnections) ?? 5, 'maxConnections', 1000),
    maxMessages: toCount(unlessAbsent(options.maxMessages) ?? 100, 'maxMessages', Infinity),
    timeout: toTimeout(options.timeout, '30s', 'timeout'),
    messageTimeout: toTimeout(options.messageTimeout, '5m', 'messageTimeout'),
  }
}

function parseUrl(
  text: string,
): Pick<SmtpTransportOptions, 'host' | 'port' | 'auth'> & { secure?: true | undefined } {
  try {
    const url = new URL(text)
    if (/^smtps?:$/.test(url.protocol) && url.pathname.length <= 1 && url.search + url.hash === '') {
      return {
        host: url.hostname.replaceAll(/^\[|]$/g, ''),
        port: url.port,
        secure: url.protocol === 'smtps:' || undefined,
        auth: { user: decodeURIComponent(url.username), pass: decodeURIComponent(url.password) },
      }
    }
  } catch {
    // Node's error holds the whole URL, password included, so it is not kept as the cause.
  }
  throw configError(
    `The url of smtpTransport() (${text.includes('@') ? redactUrl(text) : 'not shown'}) is not like smtp://user:password@host:587. ` +
      'Percent-encode special characters in the password, and give settings as options and not in a query.',
  )
}

/** Two unset environment variables mean no login. */
function toAuth(auth: SmtpTransportOptions['auth']): ServerSettings['auth'] {
  const { user, pass } = auth ?? {}
  if (!user && !pass && (typeof auth === 'object' || auth === undefined)) return undefined
  if (user && pass && typeof user === 'string' && typeof pass === 'string') return { user, pass }
  throw configError(
    'A login for smtpTransport() needs both `user` and `pass`. For OAuth2, use nodemailerTransport().',
  )
}

function toTlsOptions({ rejectUnauthorized, ...others }: SmtpTlsOptions): SmtpTlsOptions {
  const given = { ...others, rejectUnauthorized: toVerification(rejectUnauthorized) }
  return Object.fromEntries(Object.entries(given).filter(([, value]) => unlessAbsent(value) !== undefined))
}

/** Node checks the certificate for any value but `false`, so no other falsy one may turn the check off. */
function toVerification(setting: BooleanSetting): boolean | undefined {
  return typeof setting === 'string' ? toFlag(setting, 'tls.rejectUnauthorized') : setting
}

function toFlag(setting: BooleanSetting, option: string): boolean | undefined {
  return readBoolean(unlessAbsent(setting), `\`${option}\` of smtpTransport()`)
}

function trimmed<Value>(setting: Value): Value | string {
  return typeof setting === 'string' ? setting.trim() : setting
}

function toCount(value: number | string, option: string, max: number): number {
  const count = Number(value)
  if (count >= 1 && count <= max && Math.floor(count) === count) return count
  throw configError(
    `\`${option}\` of smtpTransport() is ${show(value)}. Give a whole number from 1 to ${max}.`,
  )
}
