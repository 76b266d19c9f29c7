import { Facade } from '@facade/core'
import { brand } from '@facade/core/support'
import { FakeCache } from './fake/cache.ts'
import { cacheKey } from './manager.ts'

/**
 * The application's cache.
 *
 * @example
 * const user = await Cache.remember('user:1', '10m', () => loadUser(1))
 */
export class Cache extends Facade(cacheKey, {
  fake: () => new FakeCache(),
  asyncMethods: {
    get: true,
    many: true,
    has: true,
    missing: true,
    put: true,
    putMany: true,
    add: true,
    forever: true,
    pull: true,
    forget: true,
    flush: true,
    touch: true,
    increment: true,
    decrement: true,
    remember: true,
    rememberForever: true,
    flexible: true,
  },
}) {
  static {
    brand(this, '@facade/cache:Cache')
  }
}
