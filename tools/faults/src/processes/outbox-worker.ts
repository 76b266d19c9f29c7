import { setTimeout as sleep } from 'node:timers/promises'
import { Queue } from '@facade/queue'
import { createOutboxApp } from '../outbox-app.ts'

await createOutboxApp(process.argv[2]!, process.argv[3]!)
// A worker does not start without its server. In production, its supervisor would try again.
while (!(await Queue.work({ concurrency: 8 }).catch(() => sleep(100))));
console.log('started')
