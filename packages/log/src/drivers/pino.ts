import { ConfigError, type DriverFactory } from '@facade/core'
import { withRealTimers, withTimeout } from '@facade/core/support'
import { FLUSH_TIMEOUT } from '../channels/writer.ts'
import type { LogChannel, LogEntry } from '../contract.ts'
import type { LogLevel } from '../entries/levels.ts'
import { LogError } from '../errors.ts'
import { fieldsForPino } from '../formats/json.ts'
import { flushPino } from './pino-flush.ts'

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
    write: ({ level, message, context }) =>
      withRealTimers(() => logger[level](withSocketRenamed(fieldsForPino(context)), message)),
    async close() {
      const waiting = new AbortController()
      const tooSlow = `The pino logger of the channel '${name}' did not flush within ${FLUSH_TIMEOUT} ms. Check its destination.`
      await withTimeout(
        withRealTimers(() => flushPino(logger, waiting.signal)),
        FLUSH_TIMEOUT,
        () => new LogError('E_LOG_UNAVAILABLE', tooSlow),
      ).finally(() => waiting.abort())
    },
  })
}

/** pino mistakes fields that have `method`, `headers` and `socket` for a request, and drops all the others. */
function withSocketRenamed(fields: LogEntry['context']): LogEntry['context'] {
  if (!fields.method || !fields.headers || !fields.socket) return fields
  const { socket, ...others } = fields
  return { _socket: socket, ...others }
}
