// Boots an application with every driver that needs a server, and prints the files of node_modules that are loaded.
const { registerHooks } = require('node:module')
const { fileURLToPath } = require('node:url')

const [how, use] = process.argv.slice(2)
const files = []
registerHooks({
  load(url, context, next) {
    if (url.includes('/node_modules/')) files.push(fileURLToPath(url))
    return next(url, context)
  },
})

async function main() {
  const names = [
    'core core/testing events http log notifications cache cache/redis cache/postgres mail mail/smtp',
    'queue queue/bullmq queue/postgres storage storage/s3 storage/azure',
  ].flatMap((line) => line.split(' '))
  const all = {}
  for (const name of names)
    Object.assign(all, how === 'import' ? await import(`@facade/${name}`) : require(`@facade/${name}`))

  const [redis, postgres] = [{ url: 'redis://redis.invalid' }, { url: 'postgres://postgres.invalid' }]
  const connectionString = 'AccountName=shop;AccountKey=a2V5;BlobEndpoint=https://azure.invalid'
  const stores = { redis: all.redisStore(redis), postgres: all.postgresStore(postgres) }
  const connections = {
    memory: all.memoryConnection(),
    redis: all.bullmqConnection(redis),
    postgres: all.postgresConnection(postgres),
  }
  const disks = {
    s3: all.s3Disk({ bucket: 'files', region: 'local', endpoint: 'https://s3.invalid' }),
    azure: all.azureDisk({ container: 'files', connectionString }),
  }
  const app = await all.createApp({
    providers: Object.keys(all).flatMap((name) => (/.ServiceProvider$/.test(name) ? [all[name]] : [])),
    config: {
      cache: { default: 'redis', stores },
      queue: { default: 'memory', connections },
      mail: {
        from: 'shop@example.com',
        mailers: { smtp: all.smtpTransport({ url: 'smtp://smtp.invalid' }) },
      },
      storage: { default: 's3', disks },
    },
  })

  if (use) {
    const calls = Promise.allSettled([
      ...Object.keys(stores).map((name) => all.Cache.store(name).get('key')),
      ...Object.keys(connections).map((name) => all.Queue.connection(name).size()),
      ...Object.keys(disks).map((name) => all.Storage.disk(name).exists('file')),
    ])
    // The calls load their drivers, and are then stopped before they connect.
    all.preventStrayCalls()
    await calls
    all.Schedule.call('tidy', () => {}, { cron: '0 3 * * *' })
    await Promise.all([all.Queue.work(), all.Schedule.start()])
  }
  await app.shutdown()
  console.log(files.join('\n'))
}
void main()
