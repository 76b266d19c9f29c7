import { ConfigError, type DriverFactory, type NumberSetting } from '@facade/core'
import { knownOptions, messageOf, unlessBlank, withKnownOptions } from '@facade/core/support'
import { schemaOf, sourceOf, warnOfIgnoredSettings, type Schema } from 'internal-postgres'
import type { QueueConnection } from '../contract.ts'
import { lazyConnection } from './bullmq/lazy-connection.ts'
import { SETTINGS_OPTIONS, settingsOf, type SettingsOptions } from './bullmq/settings.ts'

/** A `Pool` of pg. Described here, so that these types need no pg installed. */
export interface PostgresPool {
  readonly totalCount: number
  connect(): Promise<unknown>
}

export interface PostgresConnectionOptions extends SettingsOptions {
  /** A `postgres://` URL. */
  url?: string | undefined
  /** The most connections that it opens to the `url`. By default 10. */
  maxConnections?: NumberSetting
  /** Your own pool, for its size or TLS options. The queue leaves it open, and its settings as they are. */
  pool?: PostgresPool | undefined
  /** The schema of the queue's tables, which should hold nothing else. By default `bullmq`. */
  schema?: string | undefined
}

const DRIVER = 'postgresConnection()'

const OPTIONS = knownOptions<PostgresConnectionOptions>(DRIVER, {
  url: true,
  maxConnections: true,
  pool: true,
  schema: true,
  ...SETTINGS_OPTIONS,
})

/**
 * Queues in Postgres 13 or later. It needs the `bullmq` (6.1 or later) and `pg` packages, and makes its tables on first use.
 *
 * @example
 * connections: { database: postgresConnection({ url: process.env.DATABASE_URL }) }
 */
export function postgresConnection(options: PostgresConnectionOptions): DriverFactory<QueueConnection> {
  // Checked on first use, so that a connection that is configured but unused needs no environment variable.
  return withKnownOptions(options, OPTIONS, ({ name }) => {
    try {
      const settings = settingsOf(options)
      const source = sourceOf(options)
      const schema = queueSchemaOf(options.schema)
      warnOfIgnoredSettings(DRIVER, source, options, schema)
      return lazyConnection(settings, async () => {
        const { PostgresDatabase } = await import('./bullmq/postgres/database.ts')
        return new PostgresDatabase(source, schema, settings)
      })
    } catch (error) {
      throw new ConfigError(
        'E_CONFIG_INVALID',
        `The Postgres connection '${name}' is not usable. ${messageOf(error)}`,
      )
    }
  })
}

/** The default and the rule are BullMQ's, so that its own clients and dashboards find the jobs. */
function queueSchemaOf(option: string | undefined): Schema {
  const schema = schemaOf(unlessBlank(option) ?? 'bullmq')
  if (/^[a-z_][\w$]*$/i.test(schema.name)) return schema
  throw new Error("BullMQ takes only letters, digits and '_' in the name of a schema, and no digit first.")
}
