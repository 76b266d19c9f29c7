import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { Config, createApp } from '@facade/core'
import { isolate, preventStrayCalls, travelTo } from '@facade/core/testing'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { s3Disk } from '../src/drivers/s3.ts'
import { localDisk, Storage, StorageServiceProvider } from '../src/index.ts'
import { bootLocal, captureLog, failure, KEY, listTree, temporaryDirectory } from './helpers.ts'

const credentials = { accessKeyId: 'unused', secretAccessKey: 'unused' }
const bucketOf = (bucket: string) =>
  s3Disk({
    bucket,
    region: 'local',
    endpoint: 'http://127.0.0.1:1',
    credentials,
    url: `https://${bucket}.test`,
  })

test('a built disk has its own files, and leaves the default disk alone', async () => {
  const [ownRoot, root] = [await bootLocal(), temporaryDirectory()]
  await using disk = Storage.build(localDisk({ root }))
  await disk.put('a.txt', 'built')
  await Storage.put('b.txt', 'default')
  expect([listTree(root), listTree(ownRoot)]).toEqual([['a.txt'], ['b.txt']])
  expect(() => disk.assertExists('a.txt')).toThrow(/the built disk is real. Call Storage.fake\(\)/)
})

test('a disk that Config.set adds does not become the default', async () => {
  await createApp({ providers: [StorageServiceProvider] })
  const warnings = captureLog()
  const before = Storage.path()
  Config.set('storage.disks.acme', localDisk({ root: temporaryDirectory() }))
  expect(Storage.path()).toBe(before)
  expect(warnings).toEqual([expect.stringContaining('Set config.storage.default')])
})

test('a built disk is closed by its owner, or else by the shutdown', async () => {
  const app = await createApp({ providers: [StorageServiceProvider] })
  const close = vi.fn()
  const build = () => Storage.build(() => ({ stat: async () => undefined, close }) as never)
  const [owned, forgotten] = [build(), build()]
  {
    await using disk = owned
    await Promise.all([disk.exists('a'), forgotten.exists('a')])
  }
  expect(close).toHaveBeenCalledTimes(1)
  await expect(owned.exists('a')).rejects.toMatchObject({ code: 'E_DRIVER_CLOSED' })
  await app.shutdown()
  expect(close).toHaveBeenCalledTimes(2)
})

test('a thousand S3 disks leave no connection open', async () => {
  await bootLocal()
  let [opened, closed] = [0, 0]
  // Without a time-out of its own, so that only the disks can end a connection.
  const server = createServer({ keepAliveTimeout: 0 }, (_request, response) => response.end())
  server.on('connection', (socket) => (opened++, socket.on('close', () => closed++)))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  const endpoint = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  for (let tenant = 0; tenant < 1000; tenant++) {
    await using disk = Storage.build(
      s3Disk({ bucket: `tenant-${tenant}`, region: 'local', endpoint, credentials }),
    )
    await disk.exists('a')
  }
  await expect.poll(() => [opened, closed], { timeout: 10_000 }).toEqual([1000, 1000])
}, 120_000)

test('build refuses what is no driver, and warns of a misspelt option', async () => {
  await bootLocal()
  const warnings = captureLog()
  expect(() => Storage.build({ bucket: 'a' } as never)).toThrow(/takes a driver/)
  const disk = Storage.build(s3Disk({ bucket: undefined, buket: 'a' }))
  expect(warnings).toEqual([expect.stringContaining("Did you mean 'bucket'?")])
  await expect(disk.exists('a')).rejects.toMatchObject(failure('E_CONFIG_INVALID', /name of a bucket/))
})

test("one tenant's temporary URL does not open another's file, although they share a key", async () => {
  await bootLocal()
  const roots = { acme: temporaryDirectory(), globex: temporaryDirectory() }
  const diskOf = (tenant: keyof typeof roots) =>
    Storage.build(localDisk({ root: roots[tenant], url: 'http://app.test/files', signingKey: KEY }))
  await Promise.all([diskOf('acme').put('a', 'acme'), diskOf('globex').put('a', 'globex')])
  const request = new Request(await diskOf('acme').temporaryUrl('a', '5m'))
  expect(await (await diskOf('acme').serve(request)).text()).toBe('acme')
  expect((await diskOf('globex').serve(request)).status).toBe(403)
})

// Later releases must go on accepting this. Never change the file.
test('a built disk signs and accepts the URL in the fixture', async () => {
  const fixture = new URL('fixtures/built-disk-url-v1.json', import.meta.url)
  const { disk: options, now, path, ttl, url } = JSON.parse(readFileSync(fixture, 'utf8'))
  await bootLocal()
  travelTo(new Date(now))
  await using disk = Storage.build(localDisk(options))
  expect(await disk.temporaryUrl(path, ttl)).toBe(url)
  // The root does not exist. A signature that is not accepted would get a 403.
  expect((await disk.serve(new Request(url))).status).toBe(404)
})

describe('under a fake', () => {
  test('each bucket has its own files, which outlast the disk that wrote them', async () => {
    preventStrayCalls()
    const fake = Storage.fake()
    {
      await using disk = Storage.build(bucketOf('acme'))
      await disk.put('a.txt', 'x')
      expect(disk.url('a.txt')).toBe('https://acme.test/a.txt')
    }
    Storage.build(bucketOf('acme')).assertExists('a.txt', 'x')
    expect(() => Storage.build(bucketOf('acme')).assertMissing('a.txt')).toThrow('not to have')
    expect(await Storage.build(bucketOf('globex')).allFiles()).toEqual([])
    expect(() => fake.assertExists('a.txt')).toThrow('It is empty')
  })

  test('of any disk, one that was built earlier is faked until the fake ends', async () => {
    await bootLocal()
    const root = temporaryDirectory()
    const disk = Storage.build(localDisk({ root }))
    await disk.put('before', 'x')
    const fakedRoot = await isolate(async () => {
      Storage.fake('local')
      await disk.put('during', 'x')
      expect(await disk.allFiles()).toEqual(['during'])
      return disk.path()
    })
    await disk.put('later', 'x')
    expect([listTree(root), existsSync(fakedRoot)]).toEqual([['before', 'later'], false])
  })

  test('a closed disk refuses calls', async () => {
    Storage.fake()
    const disk = Storage.build(bucketOf('acme'))
    await disk.close()
    await expect(disk.put('a', 'x')).rejects.toMatchObject({ code: 'E_DRIVER_CLOSED' })
  })

  test('an assertion fails while a write is under way', async () => {
    Storage.fake()
    const disk = Storage.build(bucketOf('acme'))
    const writing = disk.put('a', 'x')
    expect(() => disk.assertMissing('a')).toThrow('Storage.put()')
    await writing
  })
})

test('a spy sees the calls on a built disk, which can still be closed', async () => {
  await bootLocal()
  Storage.spy()
  {
    await using disk = Storage.build(bucketOf('acme'))
    await disk.put('a', 'x')
  }
  Storage.shouldHaveReceived('put').with('a', 'x')
})
