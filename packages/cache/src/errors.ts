import { FacadeError } from '@facade/core'
import { brand } from '@facade/core/support'

/** The cache refused a call, or its store could not carry it out. */
export class CacheError extends FacadeError<
  | 'E_CACHE_KEY_INVALID'
  | 'E_CACHE_VALUE_INVALID'
  | 'E_CACHE_NOT_A_NUMBER'
  | 'E_CACHE_TAGS_UNSUPPORTED'
  | 'E_CACHE_UNSUPPORTED'
  | 'E_CACHE_UNAVAILABLE'
  | 'E_CACHE_FAILED'
  | 'E_CACHE_DEADLOCK'
> {
  static {
    brand(this, '@facade/cache:CacheError')
  }

  override name = 'CacheError'
}

/** `lock.block()` waited as long as it was told to, and someone else still had the lock. */
export class LockTimeoutError extends FacadeError<'E_LOCK_TIMEOUT'> {
  static {
    brand(this, '@facade/cache:LockTimeoutError')
  }

  override name = 'LockTimeoutError'

  constructor(lock: string, milliseconds: number) {
    super(
      'E_LOCK_TIMEOUT',
      `The lock ${lock} was still held after ${milliseconds} ms. Wait longer, or hold it for less time.`,
    )
  }
}
