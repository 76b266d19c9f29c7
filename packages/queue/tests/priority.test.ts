import { Job, memoryConnection, Queue } from '@facade/queue'
import { expect, test } from 'vitest'
import { bootQueue, captureLog } from './helpers.ts'

class Report extends Job {
  static priority = 5
  handle() {}
}

test.each([
  ['that of its class', undefined, 5],
  ['that of the call', { priority: 1 }, 1],
  ['none, if the call says 0', { priority: 0 }, undefined],
])("a job's priority is %s", async (_, options, expected) => {
  Queue.fake()
  await Report.dispatch(undefined, options)
  Queue.assertPushed(Report, (_, { priority }) => priority === expected)
})

test('a connection that has no priorities takes the job, with one warning', async () => {
  const log = captureLog()
  const plain = (context) => Object.assign(memoryConnection()(context), { supportsPriority: undefined })
  await bootQueue({ jobs: [Report], connections: { plain } })
  await Queue.bulk([new Report(), new Report()])
  expect([await Queue.size(), log.mock.calls]).toEqual([
    2,
    [['warn', expect.stringContaining("'plain' has no priorities")]],
  ])
})
