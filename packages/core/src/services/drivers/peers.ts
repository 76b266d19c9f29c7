import { ConfigError, messageOf } from '../../runtime/errors.ts'

const BANNER = "const require = process.getBuiltinModule('module').createRequire(import.meta.url);"

/**
 * Turns the failed import of an optional peer into an error that says how to mend it.
 * Keep the `.catch` on the `import()` itself: bundlers then know that the package may be absent.
 *
 * @example
 * const { default: Redis } = await import('ioredis').catch(missingPeer('redisStore()', 'ioredis'))
 */
export function missingPeer(neededBy: string, ...packages: string[]): (cause: unknown) => never {
  return (cause) => {
    const message = `${neededBy} needs ${packages.join(' and ')}${problemOf(cause, packages)}`
    throw new ConfigError('E_PEER_MISSING', message, { cause })
  }
}

function problemOf(cause: unknown, packages: string[]): string {
  const { code } = Object(cause) as { code?: unknown }
  if (code === 'ERR_MODULE_NOT_FOUND' || code === 'MODULE_NOT_FOUND')
    return `. Run: npm install ${packages.join(' ')}`
  const problem = `, which could not be loaded (${messageOf(cause)}).`
  return messageOf(cause).startsWith('Dynamic require of')
    ? `${problem} It is CommonJS in an ES module bundle, which has no require(). Give esbuild --banner:js="${BANNER}"`
    : problem
}
