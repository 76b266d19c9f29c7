import { ConfigError, type Application } from '@facade/core'
import {
  invalidArgument,
  isPlainObject,
  knownOptions,
  messageOf,
  show,
  unlessBlank,
  warnOfUnknownOptions,
} from '@facade/core/support'
import type { HttpClientConfig } from '../config.ts'
import type { HttpMiddleware } from '../contract.ts'
import { addHeaders, isForAnyOrigin } from './headers.ts'
import { DEFAULT_POLICY, readMiddleware, readPolicy, SHARED_OPTIONS, type Policy } from './policy.ts'
import { parseUrl, takeCredentials, toSearchParams } from './urls.ts'

/** A client's config, checked. */
export interface ClientDefaults {
  readonly baseUrl: URL | undefined
  readonly headers: Readonly<Record<string, string>>
  readonly query: readonly [name: string, value: string][]
  readonly middleware: readonly HttpMiddleware[]
  readonly policy: Policy
  /** What to do about a path that has no base URL. */
  readonly advice: string
  /** Why it can send nothing. That does not stop the application, where a service may be left unconfigured. */
  readonly problem?: string | undefined
}

export const NO_DEFAULTS: ClientDefaults = {
  baseUrl: undefined,
  headers: {},
  query: [],
  middleware: [],
  policy: DEFAULT_POLICY,
  advice: 'A path alone needs a client with a baseUrl.',
}

/** By the object in the config, which a change to the config replaces. */
const checked = new WeakMap<object, ClientDefaults>()

export function findClient(app: Application, name: string): ClientDefaults {
  const clients = clientsOf(app)
  const config = Object.hasOwn(clients, name) ? clients[name] : undefined
  if (config === undefined) {
    const others = Object.keys(clients).map(show).join(', ')
    throw new ConfigError(
      'E_DRIVER_UNKNOWN',
      `config.http.clients has no ${show(name)}. Add it${others && `, or use one of: ${others}`}.`,
    )
  }
  if (!isPlainObject(config))
    throw new ConfigError(
      'E_CONFIG_INVALID',
      `config.http.clients.${name} must be an object, such as { baseUrl }.`,
    )
  if (!checked.has(config)) checked.set(config, readClient(config, `config.http.clients.${name}`))
  return checked.get(config)!
}

/** Lets a mistake stop the application as it starts, and not at the first request. */
export function checkClients(app: Application): void {
  for (const [name, config] of Object.entries(clientsOf(app))) {
    if (config === undefined) continue
    warnOfUnknownOptions(config, optionsOf(`config.http.clients.${name}`))
    findClient(app, name)
  }
}

const optionsOf = (place: string) =>
  knownOptions<HttpClientConfig>(place, { baseUrl: true, ...SHARED_OPTIONS })

function clientsOf(app: Application): Record<string, unknown> {
  const clients: unknown = app.config.get('http.clients') ?? {}
  if (isPlainObject(clients)) return clients
  throw new ConfigError('E_CONFIG_INVALID', 'config.http.clients must be an object of clients by name.')
}

function readClient(config: HttpClientConfig, place: string): ClientDefaults {
  warnOfUnknownOptions(config, optionsOf(place))
  try {
    const given = unlessBlank(config.baseUrl)
    const baseUrl = given === undefined ? undefined : parseUrl(String(given))
    if (given !== undefined && !baseUrl)
      throw invalidArgument('The baseUrl must start with http:// or https://.')
    const authorization = baseUrl && takeCredentials(baseUrl)
    const headers = addHeaders(authorization ? { authorization } : {}, config.headers)
    const query = [...(baseUrl?.searchParams ?? []), ...toSearchParams(config.query ?? {}, 'query')]
    const needsOrigin = query.length > 0 || !Object.keys(headers).every(isForAnyOrigin)
    return {
      baseUrl,
      headers,
      query,
      middleware: readMiddleware(config),
      policy: readPolicy(config, DEFAULT_POLICY),
      advice: `A path alone needs ${place}.baseUrl, which is not set.`,
      problem:
        needsOrigin && !baseUrl
          ? `Set ${place}.baseUrl. The client's headers and query go only to its origin.`
          : undefined,
    }
  } catch (cause) {
    throw new ConfigError('E_CONFIG_INVALID', `${place}: ${messageOf(cause)}`, { cause })
  }
}
