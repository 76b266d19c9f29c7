import { isObjectLike, show } from '../../runtime/values.ts'
import type { AsymmetricMatcher } from '../mocks/types.ts'

interface BunExpect {
  extend(matchers: Record<string, (this: BunMatcherContext, ...values: unknown[]) => { pass: boolean }>): void
  facadeEquals?(expected: unknown): AsymmetricMatcher
}

interface BunMatcherContext {
  equals(...values: unknown[]): boolean
}

const { Bun } = globalThis as { Bun?: { inspect(value: unknown): string } }

/** Whether this is a test runner's asymmetric matcher, such as `expect.any(String)`. */
export function isMatcher(value: unknown): value is object {
  if (!isObjectLike(value)) return false
  return typeof (value as Partial<AsymmetricMatcher>).asymmetricMatch === 'function' || isBunMatcher(value)
}

export function satisfies(matcher: object, actual: unknown): boolean {
  return (isBunMatcher(matcher) ? fromBun(matcher) : (matcher as AsymmetricMatcher)).asymmetricMatch(actual)
}

/** As {@link show}, with a matcher as it describes itself: `Any<String>`. */
export function showExpected(value: unknown): string {
  if (!isMatcher(value)) return show(value)
  if (isBunMatcher(value)) return Bun!.inspect(value).replaceAll(/\n\s*/g, ' ')
  const matcher = value as { toAsymmetricMatcher?(): string; toString(): string; sample?: unknown }
  return matcher.toAsymmetricMatcher?.() ?? `${matcher.toString()} ${show(matcher.sample)}`
}

function isBunMatcher(value: object): boolean {
  return Bun !== undefined && /^\[object Expect[A-Z]\w+]$/.test(Object.prototype.toString.call(value))
}

/** Bun's own matchers have no methods. A custom one can apply them, and unlike `toEqual` it counts as no assertion. */
function fromBun(matcher: object): AsymmetricMatcher {
  const { expect } = process.getBuiltinModule('bun:test') as { expect: BunExpect }
  if (!expect.facadeEquals) {
    expect.extend({
      facadeEquals(actual, expected) {
        return { pass: this.equals(actual, expected) }
      },
    })
  }
  return expect.facadeEquals!(matcher)
}
