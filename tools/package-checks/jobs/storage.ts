import assert from 'node:assert/strict'
import { createApp } from '@facade/core'
import { Storage, StorageServiceProvider } from '@facade/storage'
import { azureDisk } from '@facade/storage/azure'
import { s3Disk } from '@facade/storage/s3'
import { fakeFile } from '@facade/storage/testing'

async function main() {
  const credentials = { accessKeyId: 'unused', secretAccessKey: 'unused' }
  const disks = {
    s3: s3Disk({ bucket: 'files', region: 'local', endpoint: 'http://127.0.0.1:1', credentials }),
  }
  const app = await createApp({
    providers: [StorageServiceProvider],
    config: { storage: { default: 'local', disks } },
  })
  const response = await Storage.response(await Storage.putFile('avatars', fakeFile.image('me.png')))
  assert.equal(response.headers.get('content-type'), 'image/png')
  assert.match(await response.text(), /PNG/)
  await assert.rejects(Storage.disk('s3').exists('a'), {
    code: 'E_PEER_MISSING',
    message: /npm install @aws-sdk/,
  })
  const connectionString = 'BlobEndpoint=http://127.0.0.1:1/account;SharedAccessSignature=unused'
  await assert.rejects(Storage.build(azureDisk({ connectionString, container: 'files' })).exists('a'), {
    code: 'E_PEER_MISSING',
    message: /npm install @azure/,
  })
  await app.shutdown()
  console.log('done')
}
void main()
