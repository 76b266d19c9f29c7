import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { afterAll, expect, test } from 'vitest'
import { startProxy, waitFor } from '../src/index.ts'
import { close, HOST, listenOnFreePort } from '../src/ports.ts'

const echo = createServer((socket) => socket.on('error', () => {}).pipe(socket))
const echoPort = await listenOnFreePort(echo)
afterAll(() => close(echo))

const ask = (port: number, message: string) => text(connect(port, HOST).end(message))

test('refuses connections, then forwards them again on the same port', async () => {
  await using proxy = await startProxy(echoPort)
  await proxy.setMode('refuse')
  await expect(ask(proxy.port, 'hello')).rejects.toMatchObject({ code: 'ECONNREFUSED' })
  await proxy.setMode('pass')
  const message = 'x'.repeat(5_000_000)
  expect(await ask(proxy.port, message)).toHaveLength(message.length)
})

test('in drop mode, ends the connection halfway through the reply', async () => {
  await using proxy = await startProxy(echoPort)
  await proxy.setMode('drop')
  expect(await ask(proxy.port, 'abcdef')).toBe('abc')
})

/** A socket that has had one byte echoed, so that both halves of the connection are open. */
async function openConnection(port: number) {
  let received = ''
  const socket = connect(port, HOST).on('data', (chunk) => (received += chunk.toString()))
  socket.write('a')
  await waitFor(() => received === 'a')
  return { socket, received: () => received }
}

test('in silent mode, holds back the data of an open connection until it passes again', async () => {
  await using proxy = await startProxy(echoPort)
  const { socket, received } = await openConnection(proxy.port)
  await proxy.setMode('silent')
  socket.write('b')
  await sleep(100)
  expect(received()).toBe('a')
  await proxy.setMode('pass')
  await waitFor(() => received() === 'ab')
  socket.destroy()
})

test('cutConnections closes an open connection', async () => {
  await using proxy = await startProxy(echoPort)
  const { socket } = await openConnection(proxy.port)
  proxy.cutConnections()
  await once(socket, 'close')
})
