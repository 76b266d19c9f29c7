import { beforeEach, describe, mock, test } from 'node:test'
import { realTimers } from '@facade/core/support'
import { beginTest } from '@facade/core/testing'
import { defineScenarios } from './all.mjs'

beforeEach((t) => {
  t.after(beginTest(t))
  t.after(() => mock.timers.reset())
})

/** This clock has no async methods, so promises get a turn on either side of each move. */
async function betweenTurns(move) {
  await new Promise(realTimers.setImmediate)
  move()
  await new Promise(realTimers.setImmediate)
}

defineScenarios({
  describe,
  test: (name, body) => test(name, { timeout: 20_000 }, body),
  fake: ({ toFake } = {}) =>
    mock.timers.enable({
      now: Date.now(),
      ...(toFake && { apis: toFake.filter((name) => name.startsWith('set')) }),
    }),
  restore: () => mock.timers.reset(),
  advance: (milliseconds) => betweenTurns(() => mock.timers.tick(milliseconds)),
  async runAll() {
    // `runAll` runs only the timers that are there when it is called, and Node 20 throws if there are none.
    for (let round = 0; round < 10; round++) {
      setTimeout(() => {}, 1)
      await betweenTurns(() => mock.timers.runAll())
    }
  },
})
