import { expect, test, vi } from 'vitest'
import { FileNotFoundError, localDisk, Storage } from '../src/index.ts'
import { boot, KEY, temporaryDirectory } from './helpers.ts'

vi.resetModules()
const second = await import('../src/index.ts')

const options = () => ({ root: temporaryDirectory(), url: 'http://app.test/files', signingKey: KEY })

test("a second copy's driver has the first copy's errors, which serve() answers", async () => {
  await boot({ local: second.localDisk(options()) })
  await expect(Storage.get('missing.txt')).rejects.toBeInstanceOf(FileNotFoundError)
  const response = await Storage.serve(new Request(await Storage.temporaryUrl('missing.txt', '1m')))
  expect(response.status).toBe(404)
})

test("a second copy's fake catches a disk that was taken earlier, and keeps its settings", async () => {
  await boot({ local: localDisk(options()) })
  const disk = Storage.disk()
  const fake = second.Storage.fake()
  await disk.put('a.txt', 'a')
  fake.assertExists('a.txt')
  disk.assertExists('a.txt')
  expect(disk.url('a.txt')).toBe('http://app.test/files/a.txt')
})

test('two copies each fake a disk, and leave the third real', async () => {
  await boot({ one: localDisk(options()), two: localDisk(options()), real: localDisk(options()) })
  await Storage.disk('real').put('real.txt', 'real')
  const [one, two] = [Storage.fake('one'), second.Storage.fake('two')]
  await Storage.disk('one').put('1.txt', '1')
  await Storage.disk('two').put('2.txt', '2')
  one.assertExists('1.txt')
  two.assertExists('2.txt')
  expect(await Storage.disk('real').text('real.txt')).toBe('real')
})
