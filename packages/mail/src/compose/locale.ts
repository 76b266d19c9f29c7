import { invalidArgument, isThenable, localeTagOf, preferredLocaleOf } from '@facade/core/support'
import { kindOf } from '../errors.ts'
import type { Addresses } from './mailable.ts'

type Locale = string | undefined

export function checkLocale(locale: unknown): Locale {
  const tag = localeTagOf(locale)
  if (tag !== undefined || typeof (locale ?? '') === 'string') return tag
  throw invalidArgument(`A locale is a string such as 'de', not ${kindOf(locale)}.`)
}

/** The locale that all of these recipients prefer, if they agree. It is a promise only if one of them gave one. */
export function sharedLocaleOf(to: readonly Addresses[]): Locale | Promise<Locale> {
  const preferred = to.flat().map(preferredLocaleOf)
  if (!preferred.some(isThenable)) return shared(preferred as Locale[])
  return Promise.all(preferred.map(async (locale) => locale)).then(shared)
}

function shared(locales: readonly Locale[]): Locale {
  return locales.every((locale) => locale === locales[0]) ? locales[0] : undefined
}
