import { chmodSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { spawnChild } from './child.ts'
import { freePort, HOST } from './ports.ts'
import type { PostgresServer } from './postgres.ts'
import { startServer } from './start-server.ts'
import { type Stoppable, stoppable } from './stoppable.ts'
import { tempDirectory } from './temp-directory.ts'
import { pgbouncerPath } from './tools.ts'
import { unprivileged } from './unprivileged.ts'

export interface PgBouncer extends Stoppable {
  readonly url: string
}

/**
 * Starts PgBouncer in front of a server: in transaction mode, and else with its defaults, unless `settings` differ.
 * It logs in as the role of the server's `url`.
 */
export function startPgBouncer(
  postgres: PostgresServer,
  settings: Record<string, string | number> = {},
): Promise<PgBouncer> {
  const user = new URL(postgres.url).username
  return startServer(async () => {
    const port = await freePort()
    const directory = tempDirectory('pgbouncer')
    chmodSync(directory.path, 0o755)
    const own = { listen_addr: HOST, listen_port: port, unix_socket_dir: '', auth_type: 'any' }
    const lines = [
      '[databases]',
      `* = host=${postgres.host} port=${postgres.port} user=${user}`,
      '[pgbouncer]',
      ...Object.entries({ ...own, pool_mode: 'transaction', ...settings }).map((pair) => pair.join(' = ')),
    ]
    const file = join(directory.path, 'pgbouncer.ini')
    writeFileSync(file, `${lines.join('\n')}\n`)

    const child = spawnChild(...unprivileged(pgbouncerPath ?? 'pgbouncer', [file]))
    const running = stoppable(() => child.stop().finally(() => directory.remove()))
    try {
      await child.waitForLine('process up', { timeout: 60_000 })
    } catch (error) {
      await running.stop()
      throw error
    }
    return { url: `postgres://${user}@${HOST}:${port}/postgres`, ...running }
  })
}
