import { codec } from '@facade/core'
import { messageOf } from '@facade/core/support'
import { QueueError } from '../errors.ts'
import type { QueueClient } from '../queue.ts'
import type { FailedJob } from '../worker/failures.ts'
import type { Invocation } from './arguments.ts'
import { printJson } from './json.ts'
import { line, print, shorten } from './output.ts'

const PAGE = 500

export async function listFailed(
  queue: QueueClient,
  { queues, limit = 100, json }: Invocation,
): Promise<number> {
  const jobs = await queue.failed({ queue: queues?.[0], limit: limit + 1 })
  if (json) await printJson(jobs.slice(0, limit).map(jsonOf))
  else jobs.slice(0, limit).forEach(printFailure)
  // Not on standard output, where every line is a job.
  if (jobs.length === 0 && !json) process.stderr.write('No failed jobs.\n')
  if (jobs.length > limit) process.stderr.write(`There are more than these ${limit}. Raise --limit.\n`)
  return 0
}

function printFailure({ id, name, queue, attempts, failedAt, error }: FailedJob): void {
  print(id, failedAt.toISOString(), name, `queue=${queue}`, `attempts=${attempts}`, shorten(error.message))
}

/** The codec leaves plain JSON as it is, and keeps what JSON would drop or refuse, such as a `Map` or a `bigint`. */
function jsonOf({ data, context, ...job }: FailedJob): object {
  return {
    ...job,
    data: data === undefined ? data : codec.pack(data),
    context: context && codec.pack(context),
  }
}

export async function retryOrForget(
  queue: QueueClient,
  { command, ids, queues }: Invocation,
): Promise<number> {
  let code = 0
  for (const id of ids.length > 0 ? ids : await allFailedIds(queue, queues?.[0])) {
    try {
      await (command === 'retry' ? queue.retry(id) : queue.forget(id))
      print(command === 'retry' ? 'Retried' : 'Forgot', id)
    } catch (error) {
      if (!(error instanceof QueueError) || error.code !== 'E_JOB_NOT_FOUND') throw error
      // With --all, someone else got there first.
      if (ids.length === 0) continue
      process.stderr.write(line(messageOf(error)))
      code = 1
    }
  }
  return code
}

/** The oldest first. All are read before any is retried, or one that fails again would be retried without end. */
async function allFailedIds(client: QueueClient, queue: string | undefined): Promise<string[]> {
  const ids = new Set<string>()
  for (let offset = 0; ; offset += PAGE) {
    const page = await client.failed({ queue, offset, limit: PAGE })
    if (page.length === 0) return [...ids].reverse()
    for (const { id } of page) ids.add(id)
  }
}
