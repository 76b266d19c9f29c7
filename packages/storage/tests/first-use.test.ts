// The calls that reach an object store's driver while its code is loading.
import { preventStrayCalls } from '@facade/core/testing'
import { s3Disk } from '@facade/storage/s3'
import { expect, onTestFinished, test } from 'vitest'

test('a request is stopped as a stray call, even if those are allowed meanwhile, and signing is not', async () => {
  const credentials = { accessKeyId: 'key', secretAccessKey: 'secret' }
  const options = { bucket: 'files', region: 'local', endpoint: 'http://127.0.0.1:1', credentials }
  const driver = s3Disk(options)({ name: 's3' })
  onTestFinished(() => driver.close())

  preventStrayCalls()
  const [stat, signing] = [driver.stat('a.txt'), driver.sign('a.txt', { method: 'GET', seconds: 60 })]
  preventStrayCalls(false)
  await expect(stat).rejects.toMatchObject({ code: 'E_STRAY_CALL' })
  expect((await signing).url).toContain('X-Amz-Signature')
})
