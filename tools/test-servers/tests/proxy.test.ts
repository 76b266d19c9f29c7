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

test('refuses, then passes again on the same port', async () => {
  await using proxy = await startProxy(echoPort)
  await proxy.setMode('refuse')
  await expect(ask(proxy.port, 'hello')).rejects.toMatchObject({ code: 'ECONNREFUSED' })
  await proxy.setMode('pass')
  const message = 'x'.repeat(5_000_000)
  expect(await ask(proxy.port, message)).toHaveLength(message.length)
})

test('drops in mid-reply', async () => {
  await using proxy = await startProxy(echoPort)
  await proxy.setMode('drop')
  expect(await ask(proxy.port, 'abcdef')).toBe('abc')
})

test('silences, resumes and cuts an open connection', async () => {
  await using proxy = await startProxy(echoPort)
  let received = ''
  const socket = connect(proxy.port, HOST).on('data', (chunk) => (received += chunk.toString()))
  socket.write('a')
  await waitFor(() => received === 'a')
  await proxy.setMode('silent')
  socket.write('b')
  await sleep(100)
  expect(received).toBe('a')
  await proxy.setMode('pass')
  await waitFor(() => received === 'ab')
  proxy.cutConnections()
  await once(socket, 'close')
})
