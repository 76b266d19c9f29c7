import { ContainerError } from '../errors.ts'
import { runtime } from '../state.ts'
import { show } from '../values.ts'

export const TOKEN = Symbol.for('@facade/core:token')
export const FACADE = Symbol.for('@facade/core:facade')

declare const service: unique symbol

/** A container key that carries the type of its service. Made by {@link token}. */
export interface Token<Service> {
  readonly name: string
  readonly [service]?: Service
  readonly [TOKEN]: TokenOptions
}

export interface TokenOptions {
  /** Tells whoever asks for this token while it is unbound what to do, such as which provider to add. */
  readonly hint?: string
  /** Gives a facade a service while no application binds this token, as `RateLimiter` has one under `Cache.fake()`. */
  readonly standIn?: () => unknown
}

/** A token that is its own binding, behind `Facade.of(object)`. */
interface ObjectToken extends Token<unknown> {
  readonly object: object
}

/** Made by {@link optional}. */
interface OptionalToken extends Token<unknown> {
  readonly optional: Key
}

export type Class<Instance = unknown> = abstract new (...args: never) => Instance

/** Anything that names a service: a token, a class, a facade or a string. */
export type Key<Service = unknown> = Token<Service> | Class<Service> | { getFacadeRoot(): Service } | string

/** The service that a key stands for. */
export type Resolved<K> = K extends { getFacadeRoot(): infer Service }
  ? Service
  : K extends Token<infer Service>
    ? Service
    : K extends Class<infer Service>
      ? Service
      : unknown

/** A key with facades replaced by what they stand for. */
export type BindingKey = Token<unknown> | Class | string

/**
 * Makes a key for a service that has no class, such as an interface. Every call makes a different key.
 *
 * @example
 * const PaymentGateway = token<PaymentGateway>('payments')
 */
export function token<Service>(name: string, options: TokenOptions = {}): Token<Service> {
  return { name, [TOKEN]: options }
}

/**
 * Like `Symbol.for`: the same name gives the same token, even in a second loaded copy of your module.
 * The options of the first call hold.
 */
token.for = function <Service>(name: string, options?: TokenOptions): Token<Service> {
  if (!runtime.sharedTokens.has(name)) runtime.sharedTokens.set(name, token(name, options))
  return runtime.sharedTokens.get(name) as Token<Service>
}

/**
 * A key that gives `undefined` if nothing provides the service. A class counts only if it is bound.
 *
 * @example
 * class Checkout {
 *   static inject = [Payments, optional(Metrics)] as const
 *   constructor(payments: Payments, metrics?: Metrics) {}
 * }
 */
export function optional<Service = unknown>(key: string): Token<Service | undefined>
export function optional<K extends Key>(key: K): Token<Resolved<K> | undefined>
export function optional(key: Key): OptionalToken {
  return { ...token(`optional(${describeKey(toBindingKey(key)).replaceAll("'", '')})`), optional: key }
}

export function isOptionalToken(key: BindingKey): key is OptionalToken {
  return typeof key === 'object' && 'optional' in key
}

export function objectToken(object: object): ObjectToken {
  const owner = typeof object === 'function' ? object : (object.constructor as Class | undefined)
  return { ...token(owner?.name || 'object'), object }
}

export function isObjectToken(key: BindingKey): key is ObjectToken {
  return typeof key === 'object' && 'object' in key
}

export function isFacade(value: unknown): value is { getFacadeAccessor(): Key } {
  return typeof value === 'function' && FACADE in value
}

export function toBindingKey(key: Key, neededBy?: BindingKey): BindingKey {
  if (isFacade(key)) return toBindingKey(key.getFacadeAccessor(), neededBy)
  if (typeof key === 'string' || typeof key === 'function' || TOKEN in Object(key)) return key as BindingKey
  throw new ContainerError(
    'E_BINDING_INVALID',
    `${neededBy ? `${describeKey(neededBy)} injects ${show(key)}, which` : show(key)} is not a container key. ` +
      'Use a token, a class, a facade or a string.' +
      (key === undefined ? ' Two modules that import each other can leave a key undefined.' : ''),
  )
}

export function describeKey(key: BindingKey): string {
  if (typeof key === 'function') return key.name || 'an anonymous class'
  return `'${typeof key === 'string' ? key : key.name}'`
}
