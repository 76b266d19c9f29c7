import assert from 'node:assert/strict'
import { mkdtempSync, readFileSync } from 'node:fs'
import { createApp } from '@facade/core'
import { fileChannel, Log, LogServiceProvider } from '@facade/log'

async function main() {
  const path = `${mkdtempSync('log-')}/app.log`
  const app = await createApp({
    providers: [LogServiceProvider],
    config: { log: { channels: { file: fileChannel({ path }) } } },
  })
  Log.withContext({ orderId: 7 }, () => Log.info('Shipped'))
  await app.shutdown()
  assert.match(readFileSync(path, 'utf8'), /"orderId":7,"msg":"Shipped"/)
  console.log('done')
}
void main()
