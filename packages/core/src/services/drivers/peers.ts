import { ConfigError, messageOf } from '../../runtime/errors.ts'

/**
 * Turns the failed import of an optional peer into an error with the install command.
 * Keep the `.catch` on the `import()` itself: bundlers then know that the package may be absent.
 *
 * @example
 * const { default: Redis } = await import('ioredis').catch(missingPeer('redisStore()', 'ioredis'))
 */
export function missingPeer(neededBy: string, ...packages: string[]): (cause: unknown) => never {
  return (cause) => {
    const { code } = Object(cause) as { code?: unknown }
    const isAbsent = code === 'ERR_MODULE_NOT_FOUND' || code === 'MODULE_NOT_FOUND'
    const problem = isAbsent ? '' : `, which could not be loaded (${messageOf(cause)})`
    throw new ConfigError(
      'E_PEER_MISSING',
      `${neededBy} needs ${packages.join(' and ')}${problem}. Run: npm install ${packages.join(' ')}`,
      { cause },
    )
  }
}
