import { postgresConnection } from '@facade/queue/postgres'
import pg from 'pg'
import { startPgBouncer, startPostgres, type PostgresOptions, type PostgresServer } from 'test-servers'
import { afterAll, beforeAll } from 'vitest'
import { bootQueue } from '../helpers.ts'

export const ROUTES = ['a url', 'a pool', 'PgBouncer'] as const

export const bootPostgres = (jobs, options) =>
  bootQueue({ jobs, connections: { postgres: postgresConnection(options) } })

/** Gives the tests of a `describe` one Postgres server. */
export function usePostgres(options?: PostgresOptions) {
  const stops: (() => unknown)[] = []
  const postgres = {
    server: undefined as PostgresServer,
    /** The options of a connection that reaches the server by one of the `ROUTES`. */
    async source(route: (typeof ROUTES)[number], role = 'postgres') {
      const url = postgres.server.url.replace('postgres@', `${role}@`)
      if (route === 'a url') return { url }
      if (route === 'a pool') {
        const pool = new pg.Pool({ connectionString: url }).on('error', () => {})
        stops.push(() => pool.end())
        return { pool }
      }
      const bouncer = await startPgBouncer({ ...postgres.server, url })
      stops.push(() => bouncer.stop())
      return { url: bouncer.url }
    },
  }
  beforeAll(async () => void (postgres.server = await startPostgres(options)))
  afterAll(() => Promise.all(stops.map((stop) => stop())).then(() => postgres.server.stop()))
  return postgres
}
