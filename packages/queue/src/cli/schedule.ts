import type { Application } from '@facade/core'
import { show } from '@facade/core/support'
import { backendKey } from '../dispatch/app-backend.ts'
import { push } from '../dispatch/published.ts'
import { MemoryConnection } from '../drivers/memory/connection.ts'
import { SyncConnection } from '../drivers/sync.ts'
import { Schedule } from '../facade.ts'
import { scheduleKey } from '../schedule/schedule.ts'
import { UsageError, type Invocation } from './arguments.ts'
import { printJson } from './json.ts'
import { line, print } from './output.ts'

export async function printSchedule({ connection, json }: Invocation): Promise<number> {
  const tasks = Schedule.list().filter((task) => (connection ?? task.connection) === task.connection)
  if (json) await printJson(tasks)
  else if (tasks.length === 0) process.stderr.write('No scheduled tasks.\n')
  else {
    const width = Math.max(...tasks.map(({ name }) => name.length))
    for (const { next, name, cron, timezone, every, queue } of tasks)
      print(
        next.toISOString(),
        name.padEnd(width),
        cron ? `${cron} ${timezone}` : `every ${every}`,
        `queue=${queue}`,
      )
  }
  return 0
}

/** Queues a task's job with all its options. This is no tick, so the schedule goes on as it would have. */
export async function runTask(app: Application, { ids: [name = ''] }: Invocation): Promise<number> {
  const encoded = app.make(scheduleKey).encodeRun(name)
  if (!encoded) {
    const names = Schedule.list().map((task) => show(task.name))
    throw new UsageError(`There is no task ${show(name)}. The application has ${names.join(', ') || 'none'}.`)
  }
  const { connection, message } = encoded
  const backend = app.make(backendKey)
  const own = backend.route(connection, [message])
  // No worker could reach a job in this process's memory.
  const target = own instanceof MemoryConnection ? backend.routeImmediate() : own
  const [id] = await push(target, [message])
  if (id !== message.id) {
    process.stderr.write(line(`The task ${show(name)} is skipped, as its last run has not ended.`))
    return 1
  }
  print(target instanceof SyncConnection ? 'Ran' : 'Queued', name, id, `queue=${message.queue}`)
  return 0
}
