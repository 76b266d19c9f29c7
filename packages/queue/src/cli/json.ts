// With `--json`, standard output must be one JSON value, whatever the application logs. A logger can write straight to
// the file descriptor, which Node cannot redirect. So the command runs in a child whose standard output is our standard
// error, and which sends its result as a message.

import { fork } from 'node:child_process'
import { once } from 'node:events'
import { constants } from 'node:os'

const CHILD_MARK = 'FACADE_QUEUE_JSON_CHILD'

export const isJsonChild = process.env[CHILD_MARK] === String(process.ppid)

/** Runs the command again in a child, prints the JSON that it sends, and gives its exit code. */
export async function runInJsonChild(args: string[]): Promise<number> {
  const child = fork(process.argv[1]!, args, {
    env: { ...process.env, [CHILD_MARK]: String(process.pid) },
    stdio: ['inherit', 2, 2, 'ipc'],
  })
  for (const signal of ['SIGTERM', 'SIGINT'] as const) process.on(signal, () => child.kill(signal))
  // The application may send messages too, such as `'ready'` for a process manager.
  child.on('message', (message: { facadeJson?: string } | null) => {
    if (message?.facadeJson) process.stdout.write(`${message.facadeJson}\n`)
  })
  const [code, signal] = (await once(child, 'close')) as [number | null, NodeJS.Signals]
  return code ?? 128 + constants.signals[signal]
}

/** Resolves once the parent has it, so that an exit cannot cut it off. */
export function printJson(value: unknown): Promise<void> {
  const message = { facadeJson: JSON.stringify(value) }
  return new Promise((resolve, reject) =>
    process.send!(message, (error: Error | null) => (error ? reject(error) : resolve())),
  )
}
