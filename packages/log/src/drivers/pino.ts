import { ConfigError, type DriverFactory } from '@facade/core'
import { withTimeout } from '@facade/core/support'
import { FLUSH_GRACE } from '../channels.ts'
import type { LogChannel } from '../contract.ts'
import { LogError } from '../errors.ts'
import { fieldsForPino } from '../formats/json.ts'
import type { LogLevel } from '../levels.ts'

/** The part of a pino logger that the channel uses. */
export interface PinoLogger extends Record<LogLevel, (fields: object, message: string) => void> {
  isLevelEnabled?(level: string): boolean
  flush?(callback: (error?: Error) => void): void
}

/**
 * Writes to a pino logger of your own, at its level and in its format. Shutdown flushes it, and leaves it open.
 *
 * @example
 * channels: { app: pinoChannel(fastify.log) }
 */
export function pinoChannel(logger: PinoLogger): DriverFactory<LogChannel> {
  if (typeof logger?.info !== 'function')
    throw new ConfigError('E_CONFIG_INVALID', 'pinoChannel() takes a pino logger: pinoChannel(pino()).')

  return ({ name }) => ({
    accepts: (level) => logger.isLevelEnabled?.(level) ?? true,
    write: ({ level, message, context }) => logger[level](fieldsForPino(context), message),
    close() {
      const flushed = new Promise<void>((resolve, reject) => {
        if (logger.flush) logger.flush((error) => (error ? reject(error) : resolve()))
        else resolve()
      })
      const tooSlow = `The pino logger of the channel '${name}' did not flush within ${FLUSH_GRACE} ms. Check its destination.`
      return withTimeout(flushed, FLUSH_GRACE, () => new LogError('E_LOG_UNAVAILABLE', tooSlow))
    },
  })
}
