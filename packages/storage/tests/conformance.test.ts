import { text } from 'node:stream/consumers'
import fc from 'fast-check'
import { createBucket, hasS3 } from 'test-servers'
import { beforeAll, describe, expect, inject, test } from 'vitest'
import { storageConformance } from '../src/conformance.ts'
import type { UrlGrant } from '../src/contract.ts'
import { LocalDriver } from '../src/drivers/local/driver.ts'
import { s3Disk } from '../src/drivers/s3.ts'
import { localDisk, Storage, type Disk } from '../src/index.ts'
import { boot, KEY, temporaryDirectory } from './helpers.ts'

describe('a local disk', () => {
  const disk: ReturnType<typeof localDisk> = (context) =>
    localDisk({ root: temporaryDirectory(), url: '/files', signingKey: KEY })(context)
  for (const { name, run } of storageConformance(disk)) test(name, run)
})

describe('the fake', () => {
  const unreachable = () => expect.unreachable('The real disk was used.')
  for (const { name, run } of storageConformance(unreachable)) {
    test(name, () => Storage.fakeFor(run))
  }
})

test('a driver whose download URL takes a PUT fails, although it refuses headers that it has not signed', async () => {
  class IgnoresMethod extends LocalDriver {
    override async sign(path: string, grant: UrlGrant) {
      return { ...(await super.sign(path, grant)), headers: { 'x-signed': '1' } }
    }
    override async authorize(request: Request) {
      if (request.method !== 'PUT' || request.headers.has('x-signed')) return super.authorize(request)
      const permitted = await super.authorize(new Request(request.url))
      return permitted && { method: 'PUT' as const, path: permitted.path }
    }
  }
  const options = { root: temporaryDirectory(), url: '/files', signingKey: KEY, visibility: undefined }
  const cases = storageConformance(() => new IgnoresMethod('disk', options))
  const { run } = cases.find(({ name }) => name.includes('another method'))!
  await expect(run()).rejects.toMatchObject({ actual: 200, expected: 403 })
})

describe.skipIf(!hasS3)('S3', () => {
  let bucket: string
  beforeAll(async () => void (bucket = await createBucket(inject('s3'))))
  const disk: ReturnType<typeof s3Disk> = (context) =>
    s3Disk({ ...inject('s3'), bucket, prefix: 'my app+1' })(context)
  for (const { name, run } of storageConformance(disk)) test(name, run, 90_000)

  // No name is both a file and a directory: that is the one difference between the disks that these calls could show.
  const directory = fc.constantFrom('', 'a', 'ab', 'a/b c', '/é+%/', 'a/../ab')
  const file = fc.tuple(directory, fc.constantFrom('a.txt', '#?.png', '🎉 ')).map((names) => names.join('/'))
  const visibility = fc.constantFrom(undefined, { visibility: 'public' }, { visibility: 'private' })
  const call = (methods: string[], ...args: fc.Arbitrary<unknown>[]) =>
    fc.tuple(fc.constantFrom(...methods), ...args)
  const operation = fc.oneof(
    { weight: 4, arbitrary: call(['put'], file, fc.oneof(fc.string(), fc.uint8Array()), visibility) },
    { weight: 3, arbitrary: call(['get', 'text', 'exists', 'size', 'mimeType', 'getVisibility'], file) },
    { weight: 3, arbitrary: call(['copy', 'move'], file, file, visibility) },
    { weight: 2, arbitrary: call(['files', 'allFiles', 'directories', 'deleteDirectory'], directory) },
    call(['readStream'], file, fc.record({ start: fc.nat(6), end: fc.nat(14) })),
    call(['setVisibility'], file, fc.constantFrom('public', 'private')),
    call(['delete'], fc.array(file, { maxLength: 3 })),
  )

  async function runOperations(disk: Disk, operations: unknown[][]) {
    const results: unknown[] = []
    for (const [method, ...args] of operations) {
      const result = (disk as any)[method as string](...args)
      results.push(
        await (method === 'readStream' ? result.then(text) : result).catch((error: any) => error.code),
      )
    }
    const paths = await disk.allFiles()
    for (const path of paths) results.push([path, await disk.get(path), await disk.getVisibility(path)])
    await disk.delete(paths)
    return results
  }

  test.for(['private', 'public'] as const)(
    'random calls give the same on all three %s disks',
    async (visibility) => {
      await boot({
        local: localDisk({ root: temporaryDirectory(), visibility }),
        s3: s3Disk({ ...inject('s3'), bucket, prefix: `random-${visibility}`, visibility }),
        fake: s3Disk({ bucket: undefined, visibility }),
      })
      Storage.fake('fake')
      await fc.assert(
        fc.asyncProperty(fc.array(operation, { minLength: 30, maxLength: 50 }), async (operations) => {
          const [local, s3, fake] = await Promise.all(
            ['local', 's3', 'fake'].map((name) => runOperations(Storage.disk(name), operations)),
          )
          expect(s3).toEqual(local)
          expect(fake).toEqual(local)
        }),
        { seed: visibility.length, numRuns: 10 },
      )
    },
  )
})
