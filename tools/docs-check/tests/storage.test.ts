// Runs the recipes of docs/storage.md as they are printed.

import { generateKeyPairSync, verify } from 'node:crypto'
import { once } from 'node:events'
import { mkdtempSync, readdirSync, writeFileSync } from 'node:fs'
import { request as send, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { createApp } from '@facade/core'
import { freezeTime, preventStrayCalls } from '@facade/core/testing'
import { localDisk, Storage, StorageServiceProvider } from '@facade/storage'
import { s3Disk } from '@facade/storage/s3'
import { createBucket, hasS3, startS3, waitFor } from 'test-servers'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { saveRecipes } from './recipes.ts'

const APP_MODULE = `import { Module } from '@nestjs/common'
export class AppModule {}
Module({})(AppModule)`

const directory = saveRecipes('docs/storage.md')
writeFileSync(join(directory, 'app.module.ts'), APP_MODULE)

const sample = (file: string) => import(join(directory, file))

async function bootLocal(): Promise<string> {
  const root = mkdtempSync(join(directory, 'disk-'))
  const local = localDisk({ root, url: '/files', signingKey: 'k'.repeat(32) })
  await createApp({ providers: [StorageServiceProvider], config: { storage: { disks: { local } } } })
  return root
}

async function originOf(server: Server): Promise<string> {
  onTestFinished(() => server.close().closeAllConnections())
  if (!server.listening) await once(server, 'listening')
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
}

const servers: Record<string, () => Promise<Server>> = {
  Express: async () => (await sample('express.ts')).server.listen(0, '127.0.0.1'),
  Nest: async () => (await sample('main.ts')).app.listen(0, '127.0.0.1'),
  async Fastify() {
    const { server } = await sample('fastify.ts')
    await server.listen({ port: 0, host: '127.0.0.1' })
    return server.server
  },
}

test.each(Object.keys(servers))("%s answers a local disk's temporary URLs", async (name) => {
  await bootLocal()
  const origin = await originOf(await servers[name]!())
  // JSON, which a body parser would take, and more of it than their limits allow.
  const body = JSON.stringify('x'.repeat(2_000_000))
  const path = `März/100% a+b ${'long'.repeat(40)}.json`
  const { url, headers } = await Storage.temporaryUploadUrl(path, '5m', { size: body.length })
  expect((await fetch(origin + url, { method: 'PUT', headers, body })).status).toBe(200)

  const link = origin + (await Storage.temporaryUrl(path, '5m'))
  expect(await (await fetch(link)).text()).toBe(body)
  const part = await fetch(link, { headers: { range: 'bytes=0-2' } })
  expect([part.status, await part.text()]).toEqual([206, '"xx'])
  expect((await fetch(link, { method: 'HEAD' })).headers.get('content-length')).toBe(String(body.length))
  expect((await fetch(link.replace('a%2Bb', 'c'))).status).toBe(403)
  expect((await fetch(link, { method: 'PUT', body: 'new' })).status).toBe(403)
})

test('the CloudFront recipe signs the URL that a browser asks for, and its end', async () => {
  const { publicKey, privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 })
  vi.stubEnv('CLOUDFRONT_KEY_ID', 'KEY1')
  vi.stubEnv('CLOUDFRONT_PRIVATE_KEY', privateKey.export({ type: 'pkcs8', format: 'pem' }).toString())
  onTestFinished(() => void vi.unstubAllEnvs())
  const { videos } = await sample('cloudfront.ts')
  await createApp({ providers: [StorageServiceProvider], config: { storage: { disks: { videos } } } })
  preventStrayCalls()
  freezeTime()

  for (const download of [undefined, "März (Jo's) 1.mp4"]) {
    const { href, pathname, searchParams } = new URL(
      await Storage.temporaryUrl("a b/é+(1)'.mp4", '10m', { download }),
    )
    const expires = Number(searchParams.get('Expires'))
    // The canned policy, which CloudFront makes anew from the URL without its own three parameters.
    const Resource = href.replaceAll(/[?&](?:Expires|Key-Pair-Id|Signature)=[^&]*/g, '')
    const policy = { Statement: [{ Resource, Condition: { DateLessThan: { 'AWS:EpochTime': expires } } }] }
    const base64 = searchParams
      .get('Signature')!
      .replaceAll('-', '+')
      .replaceAll('_', '=')
      .replaceAll('~', '/')
    expect(
      verify('sha1', Buffer.from(JSON.stringify(policy)), publicKey, Buffer.from(base64, 'base64')),
    ).toBe(true)
    expect(Math.abs(expires - Date.now() / 1000 - 600)).toBeLessThan(1)
    expect([decodeURIComponent(pathname), searchParams.get('Key-Pair-Id')]).toEqual([
      "/a b/é+(1)'.mp4",
      'KEY1',
    ])
    expect(searchParams.get('response-content-disposition')).toEqual(
      download ? expect.stringContaining("filename*=UTF-8''M%C3%A4rz%20") : null,
    )
  }
})

describe('the multer recipe', () => {
  async function start() {
    const root = await bootLocal()
    const url = `${await originOf((await sample('uploads.ts')).server.listen(0, '127.0.0.1'))}/videos`
    const leftOnDisk = () =>
      readdirSync(root, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())
    function post(...files: [field: string, bytes: number][]) {
      const body = new FormData()
      for (const [field, bytes] of files) body.append(field, new Blob([Buffer.alloc(bytes)]), 'März.mp4')
      return fetch(url, { method: 'POST', body })
    }
    return { url, leftOnDisk, post }
  }

  test('stores a file', async () => {
    const { post } = await start()
    const { path } = (await (await post(['video', 3_000_000])).json()) as { path: string }
    expect(path).toMatch(/^videos\/[\da-f-]+\.mp4$/)
    expect(await Storage.size(path)).toBe(3_000_000)
  })

  test.for<[string, [string, number][]]>([
    ['is over the limit', [['video', 50_000_001]]],
    [
      'is followed by one that is not expected',
      [
        ['video', 3_000_000],
        ['other', 10],
      ],
    ],
    [
      'is small, and followed by one that is not expected',
      [
        ['video', 10],
        ['other', 10],
      ],
    ],
  ])('keeps nothing of a file that %s', async ([, files]) => {
    const { post, leftOnDisk } = await start()
    expect((await post(...files)).status).toBe(500)
    expect(leftOnDisk()).toEqual([])
  })

  test('writes while the file arrives, and keeps nothing if the client hangs up', async () => {
    const { url, leftOnDisk } = await start()
    const request = send(url, {
      method: 'POST',
      headers: { 'content-type': 'multipart/form-data; boundary=b' },
    })
    request.on('error', () => {})
    request.write(
      `--b\r\nContent-Disposition: form-data; name="video"; filename="a.mp4"\r\n\r\n${'x'.repeat(100_000)}`,
    )
    await waitFor(() => leftOnDisk().length === 1)
    request.destroy()
    await expect.poll(leftOnDisk, { timeout: 10_000 }).toEqual([])
  })
})

describe('the multi-tenant recipe', () => {
  test.skipIf(!hasS3)("writes to each tenant's own bucket", { timeout: 120_000 }, async () => {
    await using server = await startS3()
    const { exportOrders } = await sample('export-orders.ts')
    await bootLocal()
    const first = { ...server.connection, bucket: await createBucket(server.connection) }
    const second = { ...server.connection, bucket: await createBucket(server.connection) }

    for (const s3 of [first, second]) await exportOrders({ s3 }, s3.bucket)

    for (const s3 of [first, second]) {
      await using disk = Storage.build(s3Disk(s3))
      expect(await disk.text('exports/orders.csv')).toBe(s3.bucket)
    }
    expect(await Storage.allFiles()).toEqual([])
  })

  test('keeps the tenants apart under the fake', async () => {
    const { exportOrders } = await sample('export-orders.ts')
    preventStrayCalls()
    Storage.fake()

    await exportOrders({ s3: { bucket: 'acme' } }, 'Tea,4')

    Storage.build(s3Disk({ bucket: 'acme' })).assertExists('exports/orders.csv', 'Tea,4')
    Storage.build(s3Disk({ bucket: 'other' })).assertDirectoryEmpty()
  })
})
