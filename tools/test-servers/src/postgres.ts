import { chmodSync } from 'node:fs'
import { join } from 'node:path'
import { type Child, run, spawnChild } from './child.ts'
import { freePort, HOST } from './ports.ts'
import { startServer } from './start-server.ts'
import { type Stoppable, stoppable } from './stoppable.ts'
import { tempDirectory } from './temp-directory.ts'
import { findPostgresProgram } from './tools.ts'
import { unprivileged } from './unprivileged.ts'

export interface PostgresOptions {
  /** Settings of the server, such as `{ fsync: 'on' }`. Without `fsync`, data survives its crash but not the machine's. */
  settings?: Record<string, string | number>
}

export interface PostgresServer extends Stoppable {
  /** Of the superuser `postgres`, in the database `postgres`. No role needs a password. */
  readonly url: string
  readonly host: string
  readonly port: number
  /** Ends the server at once, so that its next start has to recover as from a crash. Its data stays. */
  kill(): Promise<void>
  /** Starts it again after `kill()`, on the same port and directory. */
  start(): Promise<void>
  /** Runs SQL through psql and returns the rows, with `|` between the columns. Rejects on an error. */
  sql(statements: string): Promise<string>
}

const program = (name: string) => findPostgresProgram(name) ?? name

/** Starts a Postgres server of its own. */
export function startPostgres(options: PostgresOptions = {}): Promise<PostgresServer> {
  return startServer(async () => {
    const server = await postgresServer(await freePort(), options)
    try {
      await server.start()
      return server
    } catch (error) {
      await server.stop()
      throw error
    }
  })
}

async function postgresServer(port: number, options: PostgresOptions): Promise<PostgresServer> {
  const directory = tempDirectory('postgres')
  chmodSync(directory.path, 0o777)
  const cwd = directory.path
  const data = join(cwd, 'data')
  const layout = ['--username=postgres', '--auth=trust', '--encoding=UTF8', '--locale=C', '--no-sync']
  await run(...unprivileged(program('initdb'), ['-D', data, ...layout]), { cwd })

  const settings = { listen_addresses: HOST, port, unix_socket_directories: '', fsync: 'off' }
  const args = Object.entries({ ...settings, ...options.settings }).map(
    ([name, value]) => `--${name}=${value}`,
  )
  const url = `postgres://postgres@${HOST}:${port}/postgres`
  let child: Child | undefined

  async function kill(): Promise<void> {
    // After SIGKILL its other processes would linger, and keep the next server from starting.
    child?.kill('SIGQUIT')
    await child?.exited
    child = undefined
  }

  return {
    url,
    host: HOST,
    port,
    kill,
    async start() {
      if (child) throw new Error('This Postgres server is running: kill() it before start()')
      child = spawnChild(...unprivileged(program('postgres'), ['-D', data, ...args]), { cwd })
      try {
        await child.waitForLine('ready to accept connections', { timeout: 60_000 })
      } catch (error) {
        await kill()
        throw error
      }
    },
    async sql(statements) {
      const format = ['--no-psqlrc', '--quiet', '--no-align', '--tuples-only']
      return (await run(program('psql'), [...format, '--command', statements, url])).trim()
    },
    ...stoppable(async () => {
      await kill()
      directory.remove()
    }),
  }
}
