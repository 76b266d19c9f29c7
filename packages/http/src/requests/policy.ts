import { duration, type DurationSetting } from '@facade/core'
import {
  invalidArgument,
  isTimerDelay,
  readBoolean,
  readNumber,
  show,
  toMilliseconds,
  unlessBlank,
} from '@facade/core/support'
import type { HttpClientConfig } from '../config.ts'
import type { HttpMiddleware, HttpOptions } from '../contract.ts'

/** How a request is sent. Times are in milliseconds. */
export interface Policy {
  readonly timeout: number
  readonly tries: number
  readonly backoff: readonly number[] | undefined
  readonly maxRetryAfter: number
  readonly retryWhen: HttpOptions['retryWhen']
  readonly idempotent: boolean | undefined
  readonly throwOnError: boolean
  readonly redirect: 'follow' | 'manual'
  readonly dispatcher: object | undefined
}

export const DEFAULT_POLICY: Policy = {
  timeout: 30_000,
  tries: 1,
  backoff: undefined,
  maxRetryAfter: 30_000,
  retryWhen: undefined,
  idempotent: undefined,
  throwOnError: true,
  redirect: 'follow',
  dispatcher: undefined,
}

/** The options that a call and a client's config both have, for `knownOptions`. */
export const SHARED_OPTIONS = {
  query: true,
  headers: true,
  timeout: true,
  tries: true,
  backoff: true,
  maxRetryAfter: true,
  retryWhen: true,
  idempotent: true,
  throwOnError: true,
  redirect: true,
  dispatcher: true,
  middleware: true,
} as const

export function readPolicy(settings: HttpClientConfig, fallback: Policy): Policy {
  const timeout = waitOf(settings.timeout, 'timeout') ?? fallback.timeout
  if (!isTimerDelay(timeout)) throw invalidArgument('The timeout must be above zero, and 24 days at most.')
  const tries = readNumber(settings.tries) ?? fallback.tries
  if (typeof tries !== 'number' || !Number.isInteger(tries) || tries < 1)
    throw invalidArgument(`The tries are a whole number from 1, which counts the first. Got ${show(tries)}.`)
  const redirect: string = unlessBlank(settings.redirect) ?? fallback.redirect
  if (redirect !== 'follow' && redirect !== 'manual')
    throw invalidArgument(`The option redirect is 'follow' or 'manual'. Got ${show(redirect)}.`)
  const retryWhen = settings.retryWhen ?? fallback.retryWhen
  if (retryWhen !== undefined && typeof retryWhen !== 'function')
    throw invalidArgument('retryWhen is a function, such as ({ response }) => response?.status === 409.')
  return {
    timeout,
    tries,
    backoff: backoffOf(settings.backoff) ?? fallback.backoff,
    maxRetryAfter: waitOf(settings.maxRetryAfter, 'maxRetryAfter') ?? fallback.maxRetryAfter,
    retryWhen,
    idempotent: readBoolean(settings.idempotent, 'idempotent') ?? fallback.idempotent,
    throwOnError: readBoolean(settings.throwOnError, 'throwOnError') ?? fallback.throwOnError,
    redirect,
    dispatcher: settings.dispatcher ?? fallback.dispatcher,
  }
}

export function readMiddleware({ middleware }: HttpClientConfig): readonly HttpMiddleware[] {
  if (middleware === undefined) return []
  if (Array.isArray(middleware) && middleware.every((each) => typeof each === 'function')) return middleware
  throw invalidArgument('The middleware is a list of functions, such as [(request, next) => next(request)].')
}

function backoffOf(setting: HttpClientConfig['backoff']): number[] | undefined {
  if (setting === undefined) return undefined
  const waits = [setting].flat().flatMap((each) => waitOf(each, 'backoff') ?? [])
  return waits.length > 0 ? waits : undefined
}

export function waitOf(setting: DurationSetting, option: string): number | undefined {
  const given = duration(setting)
  if (given === undefined) return undefined
  const milliseconds = toMilliseconds(given)
  if (milliseconds < 0) throw invalidArgument(`The ${option} cannot be negative.`)
  return milliseconds
}
