import { Schedule } from '../facade.ts'
import type { Invocation } from './arguments.ts'
import { printJson } from './json.ts'
import { print } from './output.ts'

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
