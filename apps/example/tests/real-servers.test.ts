import { GetObjectCommand, S3Client } from '@aws-sdk/client-s3'
import {
  createBucket,
  hasPostgres,
  hasRedis,
  hasS3,
  startPostgres,
  startRedis,
  startS3,
  startSmtp,
} from 'test-servers'
import { expect, test } from 'vitest'
import { startProcess, startShop, temporaryDirectory } from './processes.ts'

const queueCommand = new URL('../node_modules/@facade/queue/src/cli.ts', import.meta.url)

async function orderAndWaitForShipping(url: string) {
  const body = new URLSearchParams({ name: 'Ada', email: 'ada@example.com', sku: 'assam', quantity: '2' })
  const placed = await fetch(`${url}/orders`, {
    method: 'POST',
    body,
    headers: { origin: url },
    redirect: 'manual',
  })
  expect(placed.status).toBe(303)
  expect((await fetch(new URL(placed.headers.get('location')!, url))).status).toBe(200)
  const activity = () => fetch(`${url}/activity`).then((response) => response.text())
  await expect.poll(activity, { timeout: 30_000 }).toContain('status shipped')
  expect(await (await fetch(`${url}/mail?list`)).text()).toContain('Order 1 is on its way')
  expect(await (await fetch(`${url}/health`)).json()).toMatchObject({ ok: true })
  return placed.headers.get('x-request-id')
}

test('an order ships with no servers, and the process exits by itself', async () => {
  const shop = await startShop({ STORAGE_DIR: await temporaryDirectory(), PACKING_SECONDS: '0' })
  await orderAndWaitForShipping(shop.url)
  await shop.expectToStopCleanly()
})

test.skipIf(!hasPostgres)(
  'DATABASE_URL alone moves it to Postgres and a worker',
  { timeout: 90_000 },
  async () => {
    await using postgres = await startPostgres()
    const env = { STORAGE_DIR: await temporaryDirectory(), PACKING_SECONDS: '0', DATABASE_URL: postgres.url }
    const worker = startProcess(queueCommand, env, ['work', '--app', 'src/worker.ts'])
    const shop = await startShop(env)

    await orderAndWaitForShipping(shop.url)

    await worker.waitForLine('ShipOrder')
    // The notification to the owner and the shipping job have each been a row.
    expect(await postgres.sql('SELECT last_value FROM facade.queue_outbox_id_seq')).toBe('2')
    expect(await postgres.sql('SELECT status FROM orders')).toBe('shipped')
    expect(await postgres.sql("SELECT value FROM facade.cache_entries WHERE key = 'products'")).toContain(
      'Sencha',
    )
    await Promise.all([shop.expectToStopCleanly(), worker.expectToStopCleanly()])
  },
)

test.skipIf(!hasRedis || !hasS3)(
  'variables alone move it to Redis, a worker, SMTP and S3',
  { timeout: 90_000 },
  async () => {
    await using redis = await startRedis()
    await using smtp = await startSmtp()
    await using s3 = await startS3()
    const env = {
      STORAGE_DIR: await temporaryDirectory(),
      PACKING_SECONDS: '0',
      REDIS_URL: redis.url,
      SMTP_URL: smtp.url,
      S3_ENDPOINT: s3.connection.endpoint,
      S3_BUCKET: await createBucket(s3.connection),
      AWS_REGION: s3.connection.region,
      AWS_ACCESS_KEY_ID: s3.connection.credentials.accessKeyId,
      AWS_SECRET_ACCESS_KEY: s3.connection.credentials.secretAccessKey,
      AWS_EC2_METADATA_DISABLED: 'true',
    }
    const shop = await startShop(env)
    const worker = startProcess(queueCommand, env, ['work', '--app', 'src/worker.ts'])

    const requestId = await orderAndWaitForShipping(shop.url)

    expect(await worker.waitForLine('Order shipped')).toContain(requestId)
    await worker.waitForLine('ShipOrder')
    await smtp.waitForMessages(2)
    const mail = smtp.messages.find(({ parsed }) => parsed.subject === 'Order 1 is on its way')!
    const invoice = await new S3Client(s3.connection).send(
      new GetObjectCommand({ Bucket: env.S3_BUCKET, Key: 'invoices/1.txt' }),
    )
    expect(await invoice.Body!.transformToString()).toBe('Invoice 1\n2 × Assam: €18.00\n')
    expect(mail.parsed.attachments[0]!.content.toString()).toContain('2 × Assam')
    expect(await redis.command('GET', 'cache:main#1:entry:products')).toContain('Sencha')
    await Promise.all([shop.expectToStopCleanly(), worker.expectToStopCleanly()])
  },
)
