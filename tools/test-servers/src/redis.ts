import { type Child, run, spawnChild } from './child.ts'
import { freePort, HOST } from './ports.ts'
import { startServer } from './start-server.ts'
import { type Stoppable, stoppable } from './stoppable.ts'
import { tempDirectory } from './temp-directory.ts'

export interface RedisOptions {
  /** More arguments for redis-server, such as `['--appendonly', 'yes']`. By default nothing is persisted. */
  args?: string[]
  password?: string
}

export interface RedisServer extends Stoppable {
  /** Includes the password, if there is one. */
  readonly url: string
  readonly host: string
  readonly port: number
  readonly directory: string
  /** Crashes the server with SIGKILL. Its data directory stays. */
  kill(): Promise<void>
  /** Starts it again after `kill()`, on the same port and directory. */
  start(): Promise<void>
  /** Runs one command through redis-cli and returns what that printed, error replies included. */
  command(...words: (string | number)[]): Promise<string>
}

/** Starts a Redis server of its own. */
export function startRedis(options: RedisOptions = {}): Promise<RedisServer> {
  return startServer(async () => {
    const server = redisServer(await freePort(), options)
    try {
      await server.start()
      return server
    } catch (error) {
      await server.stop()
      throw error
    }
  })
}

function redisServer(port: number, { args = [], password }: RedisOptions): RedisServer {
  const directory = tempDirectory('redis')
  const settings = { bind: HOST, port, dir: directory.path, save: '', requirepass: password ?? '' }
  const baseArgs = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, String(value)])
  let child: Child | undefined

  async function kill(): Promise<void> {
    await child?.stop()
    child = undefined
  }

  return {
    url: `redis://${password ? `:${encodeURIComponent(password)}@` : ''}${HOST}:${port}`,
    host: HOST,
    port,
    directory: directory.path,
    kill,
    async start() {
      if (child) throw new Error('This Redis server is running: kill() it before start()')
      child = spawnChild('redis-server', [...baseArgs, ...args])
      try {
        // An open port would not prove that the server is ours, or that it has loaded its data.
        await child.waitForLine(/ready to accept connections/i, { timeout: 60_000 })
      } catch (error) {
        await kill()
        throw error
      }
    },
    async command(...words) {
      const cliArgs = ['-h', HOST, '-p', String(port), ...words.map(String)]
      return (await run('redis-cli', cliArgs, { env: { REDISCLI_AUTH: password } })).trim()
    },
    ...stoppable(async () => {
      await kill()
      directory.remove()
    }),
  }
}
