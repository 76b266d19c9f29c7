import { freezeTime } from '@facade/core/testing'
import { expect, test, vi } from 'vitest'
import { localDisk, Storage } from '../src/index.ts'
import { boot, bootLocal, failure, temporaryDirectory } from './helpers.ts'

test("a disk's temporaryUrl makes the URLs for reading, and not those for uploads", async () => {
  const temporaryUrl = vi.fn(async (_file: object) => 'https://cdn.test/signed')
  await bootLocal({ temporaryUrl })
  freezeTime()
  expect(await Storage.temporaryUrl('/a//b c.pdf', '10m', { download: true })).toBe('https://cdn.test/signed')
  expect((await Storage.temporaryUploadUrl('a', '10m')).url).toContain('signature=')
  await expect(Storage.temporaryUrl('a', '8d')).rejects.toThrow('within 7 days')
  expect(temporaryUrl).toHaveBeenCalledExactlyOnceWith({
    path: 'a/b c.pdf',
    url: 'http://app.test/files/a/b%20c.pdf',
    expiresAt: new Date(Date.now() + 600_000),
    contentDisposition: 'attachment; filename="b c.pdf"',
  })
})

test('it needs no url and no key, and a fake does not call it', async () => {
  await boot({ local: localDisk({ root: temporaryDirectory(), temporaryUrl: ({ path }) => `/own/${path}` }) })
  expect(await Storage.temporaryUrl('a', 60)).toBe('/own/a')
  await Storage.fake().put('a', 'x')
  expect(await (await Storage.serve(new Request(await Storage.temporaryUrl('a', 60)))).text()).toBe('x')
})

test.each([
  ['https://cdn.test', /needs a function/],
  [() => undefined, /must return the URL/],
])('a temporaryUrl of %s is refused', async (temporaryUrl: any, message) => {
  await bootLocal({ temporaryUrl })
  await expect(Storage.temporaryUrl('a', 60)).rejects.toMatchObject(failure('E_CONFIG_INVALID', message))
})
