import { createApp } from '@facade/core'
import { loggerKey } from '@facade/core/support'
import { instance } from '@facade/core/testing'
import { localDisk, Storage, StorageServiceProvider } from '@facade/storage'
import { s3Disk } from '@facade/storage/s3'
import { fakeFile } from '@facade/storage/testing'
import { expect, test } from 'vitest'

const boot = (section: object = {}) =>
  createApp({ providers: [StorageServiceProvider], config: { storage: section } })

async function faked() {
  const disk = Storage.fake()
  await disk.put('a', 'text')
  return disk
}

const SLIPS: [string, () => Promise<unknown>, RegExp][] = [
  ['the config', () => boot({ disk: {} }), /'disks'/],
  ['localDisk()', () => boot({ disks: { a: localDisk({ root: 'a', signingkey: 'x' }) } }), /'signingKey'/],
  [
    's3Disk()',
    () => boot({ disks: { a: s3Disk({ bucket: 'a', retryMode: 'standard', endpiont: 'x' }) } }),
    /'endpoint'/,
  ],
  ['put()', async () => (await faked()).put('a', '', { visiblity: 'public' }), /'visibility'/],
  ['copy()', async () => (await faked()).copy('a', 'b', { overwrite: false }), /'overwrite'/],
  ['readStream()', async () => (await (await faked()).readStream('a', { strat: 1 })).destroy(), /'start'/],
  ['list()', async () => (await faked()).list('', { recursiv: true }).next(), /'recursive'/],
  ['temporaryUrl()', async () => (await faked()).temporaryUrl('a', 1, { downlaod: true }), /'download'/],
  [
    'temporaryUploadUrl()',
    async () => (await faked()).temporaryUploadUrl('a', 1, { mimeType: 'a/b' }),
    /'contentType'/,
  ],
  [
    'response()',
    async () => (await (await faked()).response('a', undefined, { header: {} })).text(),
    /'headers'/,
  ],
  ['fakeFile', async () => fakeFile.create('a', { kilobyte: 1 }), /'kilobytes'/],
]

test.each([
  ['true', 'https://s3.example.com/files/a'],
  ['false', 'https://files.s3.example.com/a'],
])('forcePathStyle may be %j', async (forcePathStyle, url) => {
  await boot({
    disks: {
      a: s3Disk({
        bucket: 'files',
        endpoint: ' https://s3.example.com ',
        region: '',
        maxAttempts: '2',
        forcePathStyle,
      }),
    },
  })
  expect(Storage.url('a')).toBe(url)
})

test.each([
  ['fsync', localDisk({ root: 'unused', fsync: 'maybe' })],
  ['maxAttempts', s3Disk({ bucket: 'a', maxAttempts: 'many' })],
])('an unclear %s is refused', async (option, disk) => {
  await boot({ disks: { disk } })
  expect(() => Storage.url('a')).toThrow(option)
})

test.each(SLIPS)('a slip in %s gets one warning', async (_, use, message) => {
  const warnings: string[] = []
  instance(loggerKey, { log: (level, text) => level === 'warn' && warnings.push(text) })
  await use()
  await use()
  expect(warnings).toEqual([expect.stringMatching(message)])
})

test('a list of signing keys may hold variables that are not set', async () => {
  await boot({
    disks: { a: localDisk({ root: 'unused', url: '/', signingKey: ['k'.repeat(32), undefined, ''] }) },
  })
  expect(await Storage.temporaryUrl('a', 60)).toContain('signature=')
})
