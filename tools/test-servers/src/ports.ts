import { randomInt } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type Server } from 'node:net'

export const HOST = '127.0.0.1'

// Below the ephemeral range, so that no outgoing connection takes the port of a server that is down for
// a moment. That also holds 10,000 higher up, where Redis puts its cluster bus.
const FIRST_PORT = 11_000
const PORT_COUNT = 10_000
const ATTEMPTS = 5

// Counting on from a random start never hands out a port that this process has just been given.
let cursor = randomInt(PORT_COUNT)

/** A port on 127.0.0.1 that nothing listens on at this moment. */
export async function freePort(): Promise<number> {
  for (let tried = 0; tried < PORT_COUNT; tried++) {
    const port = FIRST_PORT + (cursor++ % PORT_COUNT)
    const probe = createServer((socket) => socket.destroy())
    try {
      await listen(probe, port)
    } catch (error) {
      if (isPortTaken(error)) continue
      throw error
    }
    await close(probe)
    return port
  }
  throw new Error(`No free port on ${HOST}`)
}

/** Runs `start` again when another process took one of its ports between `freePort()` and the bind. */
export async function retryIfPortTaken<T>(start: () => Promise<T>): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await start()
    } catch (error) {
      if (attempt === ATTEMPTS || !isPortTaken(error)) throw error
    }
  }
}

function isPortTaken(error: unknown): boolean {
  return error instanceof Error && /address already in use/i.test(error.message)
}

export async function listen(server: Server, port: number): Promise<void> {
  await once(server.listen(port, HOST), 'listening')
}

export function listenOnFreePort(server: Server): Promise<number> {
  return retryIfPortTaken(async () => {
    const port = await freePort()
    await listen(server, port)
    return port
  })
}

/** Closing a server that is not listening is harmless. */
export function close(server: Server): Promise<void> {
  return new Promise((resolve) => server.close(() => resolve()))
}
