import { retryIfPortTaken } from './ports.ts'
import { serversAllowed } from './tools.ts'

/** Starts a server that has a process of its own. */
export async function startServer<T>(start: () => Promise<T>): Promise<T> {
  if (!serversAllowed) {
    throw new Error(
      'A unit run starts no server. Skip the test unless its server is installed, as with skipIf(!hasRedis).',
    )
  }
  return retryIfPortTaken(start)
}
