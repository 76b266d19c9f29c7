import { BlobServiceClient } from '@azure/storage-blob'
import { startAzurite } from 'test-servers'
import { beforeAll, describe, test } from 'vitest'
import { storageConformance } from '../src/conformance.ts'
import { azureDisk } from '../src/drivers/azure.ts'
import { Storage } from '../src/index.ts'

let connectionString: string
beforeAll(async () => {
  const azurite = await startAzurite()
  connectionString = azurite.connectionString
  const service = BlobServiceClient.fromConnectionString(connectionString)
  await service.createContainer('private')
  await service.createContainer('public', { access: 'blob' })
  return azurite.stop
})

describe('a private container', () => {
  const disk: ReturnType<typeof azureDisk> = (context) =>
    azureDisk({ connectionString, container: 'private', prefix: 'my app+1' })(context)
  for (const { name, run } of storageConformance(disk)) test(name, run, 180_000)
})

describe('a public container', () => {
  const disk: ReturnType<typeof azureDisk> = (context) =>
    azureDisk({ connectionString, container: 'public', visibility: 'public' })(context)
  for (const { name, run } of storageConformance(disk))
    if (/visib|finds no file|copies/.test(name)) test(name, run)
})

describe('the fake of an Azure disk', () => {
  const cases = storageConformance(azureDisk({ container: undefined }))
  for (const { name, run } of cases) if (/visib|upload/.test(name)) test(name, () => Storage.fakeFor(run))
})
