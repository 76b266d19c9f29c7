import {
  ConfigError,
  duration,
  type DriverFactory,
  type DurationSetting,
  type NumberSetting,
} from '@facade/core'
import { knownOptions, messageOf, withKnownOptions } from '@facade/core/support'
import { PostgresConnection, schemaOf, sourceOf, warnOfIgnoredSettings } from 'internal-postgres'
import type { PostgresPool } from './drivers/postgres.ts'
import { QueueError } from './errors.ts'
import { timerOf } from './jobs/checks.ts'
import type { Outbox } from './outbox/contract.ts'
import { PostgresOutbox } from './outbox/postgres.ts'

export interface PostgresOutboxOptions {
  /** A `postgres://` URL of the database in which your transactions run. */
  url?: string | undefined
  /** The most connections that it opens to the `url`. By default 10. */
  maxConnections?: NumberSetting
  /** Your own pool. The outbox leaves it open. */
  pool?: PostgresPool | undefined
  /** The schema of the table, by default `facade`. Both are made on first use. */
  schema?: string | undefined
  /** How long a call on its own connections may take, connecting included. By default 5 seconds. */
  timeout?: DurationSetting
  /** How often workers look for rows that no notification has told them of. By default every second. */
  pollInterval?: DurationSetting
  /** How long the rows that a dead worker had claimed wait for another. By default 30 seconds. */
  stallTimeout?: DurationSetting
  /** After how long a waiting row makes `app.health()` fail. By default 1 minute. */
  overdueAfter?: DurationSetting
}

const DRIVER = 'postgresOutbox()'

const OPTIONS = knownOptions<PostgresOutboxOptions>(DRIVER, {
  url: true,
  maxConnections: true,
  pool: true,
  schema: true,
  timeout: true,
  pollInterval: true,
  stallTimeout: true,
  overdueAfter: true,
})

/**
 * The table in which `Queue.inTransaction` stores jobs, for queues on any connection. It needs the `pg` package.
 *
 * @example
 * queue: { outbox: postgresOutbox({ url: process.env.DATABASE_URL }) }
 */
export function postgresOutbox(options: PostgresOutboxOptions): DriverFactory<Outbox> {
  // Checked on first use, so that a process that never uses the outbox needs no environment variable.
  return withKnownOptions(options, OPTIONS, () => {
    try {
      const source = sourceOf(options)
      const schema = schemaOf(options.schema)
      // The line that hands a statement to an ORM may take `$` and `?` for placeholders.
      if (/[$?]/.test(schema.name)) throw new Error("Its schema may have no '$' or '?'.")
      warnOfIgnoredSettings(DRIVER, source, options, schema)
      const connection = new PostgresConnection({
        source,
        timeout: timerOf(duration(options.timeout, '5s'), 'timeout'),
        driver: DRIVER,
        createError: (kind, message, cause) => new QueueError(`E_QUEUE_${kind}`, message, cause),
      })
      return new PostgresOutbox(connection, schema, {
        pollInterval: timerOf(duration(options.pollInterval, '1s'), 'pollInterval'),
        stallTimeout: timerOf(duration(options.stallTimeout, '30s'), 'stallTimeout', 100),
        overdueAfter: timerOf(duration(options.overdueAfter, '1m'), 'overdueAfter'),
      })
    } catch (error) {
      throw new ConfigError('E_CONFIG_INVALID', `The outbox is not usable. ${messageOf(error)}`)
    }
  })
}
