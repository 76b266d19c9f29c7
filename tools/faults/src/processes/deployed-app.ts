// The application of `facade-queue work` in the tests of deploys and crashes.
import { appendFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { createApp, type Application } from '@facade/core'
import { Job, QueueServiceProvider, type JobContext } from '@facade/queue'
import { bullmqConnection } from '@facade/queue/bullmq'
import { postgresConnection } from '@facade/queue/postgres'

/** Ignores its signal. Its worker's `JOB_MILLISECONDS` says how long it takes. */
export class Stubborn extends Job<{ key: string; journal: string; crashesAfter?: number }> {
  async handle({ id }: JobContext): Promise<void> {
    const { key, journal, crashesAfter } = this.data
    appendFileSync(journal, `start ${key} ${id}\n`)
    if (crashesAfter !== undefined) {
      if (crashesAfter > 0) await sleep(crashesAfter)
      process.kill(process.pid, 'SIGKILL')
    }
    await sleep(Number(process.env.JOB_MILLISECONDS))
    appendFileSync(journal, `end ${key} ${id}\n`)
  }
}

export default function startApp(
  options = JSON.parse(process.env.CONNECTION!) as { url: string },
): Promise<Application> {
  const connect = options.url.startsWith('postgres') ? postgresConnection : bullmqConnection
  const queue = { connections: { main: connect(options) }, jobs: [Stubborn] }
  return createApp({ providers: [QueueServiceProvider], config: { queue } })
}
