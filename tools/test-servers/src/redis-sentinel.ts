import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { spawnChild } from './child.ts'
import { freePort, HOST } from './ports.ts'
import type { RedisServer } from './redis.ts'
import { type Stoppable, stoppable } from './stoppable.ts'
import { tempDirectory } from './temp-directory.ts'

export interface Sentinel extends Stoppable {
  readonly host: string
  readonly port: number
}

/** Starts a Sentinel that knows a primary by this name. */
export async function startSentinel(name: string, primary: RedisServer): Promise<Sentinel> {
  const [directory, port] = [tempDirectory('sentinel'), await freePort()]
  const config = join(directory.path, 'sentinel.conf')
  writeFileSync(
    config,
    `bind ${HOST}\nport ${port}\nsentinel monitor ${name} ${primary.host} ${primary.port} 1\n`,
  )
  const child = spawnChild('redis-server', [config, '--sentinel'])
  await child.waitForLine('+monitor', { timeout: 60_000 })
  return { host: HOST, port, ...stoppable(() => child.stop().then(() => directory.remove())) }
}
