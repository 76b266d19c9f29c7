import { warnOnce } from '../runtime/logging/warn-once.ts'
import { isThenable } from '../runtime/values.ts'

/** The tag of a string or an `Intl.Locale`. `''` and anything else give `undefined`. */
export function localeTagOf(locale: unknown): string | undefined {
  if (typeof locale === 'string') return locale.trim() || undefined
  return locale instanceof Intl.Locale ? locale.toString() : undefined
}

/** What a recipient's `preferredLocale`, a method or a field, says. It is a promise only if that gave one. */
export function preferredLocaleOf(recipient: unknown): string | undefined | Promise<string | undefined> {
  const { preferredLocale } = Object(recipient) as { preferredLocale?: unknown }
  const answer: unknown =
    typeof preferredLocale === 'function' ? preferredLocale.call(recipient) : preferredLocale
  return isThenable(answer) ? Promise.resolve(answer).then(readAnswer) : readAnswer(answer)
}

function readAnswer(answer: unknown): string | undefined {
  const tag = localeTagOf(answer)
  if (tag === undefined && typeof (answer ?? '') !== 'string')
    warnOnce("A recipient's preferredLocale is ignored, because it is no string such as 'de'.")
  return tag
}
