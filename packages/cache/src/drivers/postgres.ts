import {
  ConfigError,
  duration,
  type DriverFactory,
  type DurationSetting,
  type NumberSetting,
} from '@facade/core'
import {
  checkOptions,
  isTimerDelay,
  knownOptions,
  messageOf,
  toMilliseconds,
  withKnownOptions,
} from '@facade/core/support'
import { schemaOf, sourceOf, sqlOf, warnOfIgnoredSettings } from 'internal-postgres'
import type { CacheStore } from '../contract.ts'
import { lazyStore } from './lazy-store.ts'
import { layoutIn } from './postgres/layout.ts'

/** A `Pool` of pg. Described here, so that these types need no pg installed. */
export interface PostgresPool {
  readonly totalCount: number
  connect(): Promise<unknown>
}

export interface PostgresStoreOptions {
  /** A `postgres://` URL. The store opens connections as it needs them, and closes them. */
  url?: string | undefined
  /** The most connections that it opens to the `url`. By default 10. */
  maxConnections?: NumberSetting
  /** Your own pool, to share its connections or for TLS options. It is yours to close. */
  pool?: PostgresPool | undefined
  /** The schema of the tables, by default `facade`. Both are made on first use. */
  schema?: string | undefined
  /** Stores in one schema share entries exactly if they share it. By default `cache:<name of the store>`. */
  prefix?: string | undefined
  /** How long a call may take, connecting included. By default 5 seconds. */
  timeout?: DurationSetting
}

type SqlOptions = Pick<PostgresStoreOptions, 'schema'>

const DRIVER = 'postgresStore()'

const OPTIONS = knownOptions<PostgresStoreOptions>(DRIVER, {
  url: true,
  maxConnections: true,
  pool: true,
  schema: true,
  prefix: true,
  timeout: true,
})

const SQL_OPTIONS = knownOptions<SqlOptions>('postgresStoreSql()', { schema: true })

/**
 * A store in Postgres. It needs the `pg` package.
 *
 * @example
 * stores: { postgres: postgresStore({ url: process.env.DATABASE_URL }) }
 */
export function postgresStore(options: PostgresStoreOptions): DriverFactory<CacheStore> {
  const { schema, prefix, timeout } = options
  // Checked on first use, so that a store that is configured but unused needs no environment variable.
  return withKnownOptions(options, OPTIONS, ({ name }) => {
    const milliseconds = toMilliseconds(duration(timeout, '5s'))
    return checked(`The Postgres cache store '${name}' is not usable.`, () => {
      if (!isTimerDelay(milliseconds)) throw new Error('Its timeout must be above zero and below 24 days.')
      if (typeof (prefix ?? '') !== 'string') throw new Error('Its prefix must be a string.')
      const layout = layoutIn(schemaOf(schema))
      const source = sourceOf(options)
      warnOfIgnoredSettings(DRIVER, source, options, layout.schema)
      return lazyStore('Postgres', async () => {
        const { PostgresStore } = await import('./postgres/store.ts')
        return new PostgresStore(
          { source, timeout: milliseconds, driver: DRIVER },
          layout,
          prefix ?? `cache:${name}`,
        )
      })
    })
  })
}

/**
 * The SQL that makes the store's tables, for an application whose own role may not. It is safe to run twice.
 *
 * @example
 * await knex.raw(postgresStoreSql())
 */
export function postgresStoreSql(options: SqlOptions = {}): string {
  const schema = checkOptions(options, SQL_OPTIONS)?.schema
  return checked('postgresStoreSql() cannot write the SQL.', () => sqlOf(layoutIn(schemaOf(schema))))
}

function checked<Value>(problem: string, make: () => Value): Value {
  try {
    return make()
  } catch (error) {
    throw new ConfigError('E_CONFIG_INVALID', `${problem} ${messageOf(error)}`)
  }
}
