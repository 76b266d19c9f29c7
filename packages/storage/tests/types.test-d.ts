import type { IncomingMessage } from 'node:http'
import type { Http2ServerRequest } from 'node:http2'
import type { Readable } from 'node:stream'
import type { S3ClientConfig } from '@aws-sdk/client-s3'
import type { BlobServiceClient } from '@azure/storage-blob'
import { createApp } from '@facade/core'
import { expectTypeOf } from 'vitest'
import { azureDisk } from '../src/drivers/azure.ts'
import { s3Disk } from '../src/drivers/s3.ts'
import { localDisk, Storage, type Disk } from '../src/index.ts'
import { fakeFile } from '../src/testing.ts'

expectTypeOf(Storage.get('a')).resolves.toEqualTypeOf<Buffer>()
expectTypeOf(Storage.json('a')).resolves.toBeUnknown()
expectTypeOf(Storage.json<{ a: 1 }>('a')).resolves.toEqualTypeOf<{ a: 1 }>()
expectTypeOf(Storage.readStream('a')).resolves.toEqualTypeOf<Readable>()
expectTypeOf(Storage.disk('avatars').assertExists('a')).toBeVoid()
expectTypeOf(Storage.fake('avatars')).toExtend<Disk & Disposable>()
declare const disk: Disk
expectTypeOf(disk.assertExists('a')).toBeVoid()
expectTypeOf(Storage.fakeFor(() => 1)).toBeNumber()
for await (const entry of Storage.list()) if (entry.type === 'file') expectTypeOf(entry.size).toBeNumber()

await Storage.putFile('avatars', fakeFile.image('a.png'))
await Storage.put('a', new Response('x').body!)
Storage.shouldReceive('exists').with('a').andReturn(true)

declare const client: Pick<S3ClientConfig, 'region' | 'credentials' | 'endpoint' | 'requestHandler'>
await createApp({ config: { storage: { disks: { s3: s3Disk({ ...client, bucket: process.env.BUCKET }) } } } })

const { env } = process
s3Disk({ bucket: env.BUCKET, credentials: { accessKeyId: env.KEY_ID, secretAccessKey: env.SECRET } })
localDisk({ root: env.ROOT, signingKey: [env.KEY, env.OLD_KEY], visibility: env.VISIBILITY })
declare const service: BlobServiceClient
expectTypeOf(Storage.build(azureDisk({ client: service, container: env.CONTAINER }))).toExtend<
  Disk & AsyncDisposable
>()
declare const request: IncomingMessage | Http2ServerRequest | Request
await Storage.serve(request)

// @ts-expect-error data is no content
await Storage.put('a', { a: 1 })
// @ts-expect-error no such visibility
await Storage.setVisibility('a', 'open')
// @ts-expect-error one disk at a time
Storage.fake(['a', 'b'])
// @ts-expect-error a size or a content, not both
fakeFile.create('a', { kilobytes: 1, content: 'x' })
// @ts-expect-error the factory must be called
await createApp({ config: { storage: { disks: { local: localDisk } } } })
