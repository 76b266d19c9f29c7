// For `facade-queue`, which is an ES module.
const { createApp } = require('@facade/core')
const { Job, QueueServiceProvider } = require('@facade/queue')
const { bullmqConnection } = require('@facade/queue/bullmq')

class Ship extends Job {
  handle() {
    console.log('shipped', this.data)
    process.kill(process.pid, 'SIGTERM')
  }
}

module.exports = async () => {
  const connections = { redis: bullmqConnection({ url: process.env.REDIS_URL }) }
  const app = await createApp({
    providers: [QueueServiceProvider],
    config: { queue: { connections, jobs: [Ship] } },
  })
  await Ship.dispatch(7)
  return app
}
