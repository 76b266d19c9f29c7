import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { Agent, createServer, request as send, type RequestOptions } from 'node:http'
import { connect, createServer as createHttp2Server } from 'node:http2'
import type { AddressInfo, Server } from 'node:net'
import { text } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { waitFor } from 'test-servers'
import { expect, onTestFinished, test } from 'vitest'
import { Storage } from '../src/index.ts'
import { bootLocal, listTree } from './helpers.ts'

/** Serves a local disk, and notes each status or error. */
async function start(create: (handler: any) => Server = createServer, before?: (request: any) => unknown) {
  const root = await bootLocal({ url: '/files' })
  const outcomes: unknown[] = []
  const server = create(async (request: any, response: any) => {
    await before?.(request)
    try {
      const answer = await Storage.serve(request)
      outcomes.push(answer.status)
      await pipeline(answer.body ?? [], response.writeHead(answer.status))
    } catch (error) {
      outcomes.push(error)
      response.end()
    }
  }).listen(0, '127.0.0.1')
  const agent = new Agent({ keepAlive: true, maxSockets: 1 })
  onTestFinished(() => void (agent.destroy(), server.close()))
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  const open = (path: string, options?: RequestOptions) =>
    send({ host: '127.0.0.1', port, path, agent, ...options })
  async function call(path: string, method = 'GET', chunks: string[] = []) {
    const request = open(path, { method })
    for (const chunk of chunks) request.write(chunk)
    const [response] = await once(request.end(), 'response')
    return [response.statusCode, await text(response)]
  }
  return { root, port, outcomes, open, call }
}

test("serve takes Node's request, with a path or a whole URL as its target", async () => {
  const { call } = await start()
  const { url } = await Storage.temporaryUploadUrl('a b.txt', '5m')
  expect(await call(url, 'PUT', ['one', 'two'])).toEqual([200, ''])
  const link = await Storage.temporaryUrl('a b.txt', '5m')
  expect(await call(link)).toEqual([200, 'onetwo'])
  expect(await call(`http://127.0.0.1${link}`)).toEqual([200, 'onetwo'])
  for (const path of [`//x${link}`, '//', '*', link.slice(0, -1)]) expect((await call(path))[0]).toBe(403)
  expect((await call(link, 'TRACE'))[0]).toBe(405)
})

test('an upload that is refused half way leaves the connection usable', async () => {
  const { call, root } = await start()
  const { url } = await Storage.temporaryUploadUrl('a', '5m', { size: 3 })
  expect((await call(url, 'PUT', ['x'.repeat(20_000_000)]))[0]).toBe(400)
  expect(listTree(root)).toEqual([])
  expect(await call(url, 'PUT', ['abc'])).toEqual([200, ''])
})

test('an upload that the client cuts off stores nothing', async () => {
  const { open, outcomes, root } = await start()
  const request = open((await Storage.temporaryUploadUrl('a', '5m')).url, { method: 'PUT' })
  request.on('error', () => {}).write('half')
  await waitFor(() => existsSync(root) && listTree(root).length > 0)
  request.destroy()
  await waitFor(() => outcomes.length > 0)
  expect([outcomes[0], listTree(root)]).toEqual([400, []])
})

test('an upload that a body parser has read is an error, and no empty file', async () => {
  const { call, outcomes } = await start(createServer, text)
  await call((await Storage.temporaryUploadUrl('a', '5m')).url, 'PUT', ['{}'])
  expect(outcomes).toMatchObject([{ message: expect.stringContaining('before any body parser') }])
  expect(await Storage.exists('a')).toBe(false)
})

test('serve takes a request of HTTP/2', async () => {
  const { port } = await start(createHttp2Server)
  const session = connect(`http://127.0.0.1:${port}`)
  onTestFinished(() => session.destroy())
  const { url } = await Storage.temporaryUploadUrl('a', '5m')
  await text(session.request({ ':method': 'PUT', ':path': url }).end('content'))
  expect(await text(session.request({ ':path': await Storage.temporaryUrl('a', '5m') }))).toBe('content')
})

test.for(['at once', 'while it is stored'])(
  'an HTTP/2 upload that is cut off %s stores nothing',
  async (when) => {
    const { port, outcomes, root } = await start(createHttp2Server)
    const session = connect(`http://127.0.0.1:${port}`)
    onTestFinished(() => session.destroy())
    const { url } = await Storage.temporaryUploadUrl('a', '5m')
    const request = session.request({ ':method': 'PUT', ':path': url }).on('error', () => {})
    await new Promise((written) => request.write('half', written))
    if (when !== 'at once') await waitFor(() => existsSync(root) && listTree(root).length > 0)
    request.destroy()
    await waitFor(() => outcomes.length > 0)
    expect([outcomes[0], await Storage.allFiles()]).toEqual([400, []])
  },
)

test('put() stores nothing of an HTTP/2 request that is cut off before it is read', async () => {
  let storing: Promise<unknown> | undefined
  const { port } = await start(
    createHttp2Server,
    (request) => (storing = Storage.put('a', request).catch((error: unknown) => error)),
  )
  const session = connect(`http://127.0.0.1:${port}`)
  onTestFinished(() => session.destroy())
  const request = session.request({ ':method': 'PUT', ':path': '/' }).on('error', () => {})
  request.write('half', () => request.destroy())
  await waitFor(() => storing !== undefined)
  expect([await storing, await Storage.allFiles()]).toMatchObject([{ code: 'E_STORAGE_SOURCE_FAILED' }, []])
})
