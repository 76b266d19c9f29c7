import assert from 'node:assert/strict'
import { loggerKey, realTimers } from '@facade/core/support'
import { instance } from '@facade/core/testing'

export const MINUTE = 60_000

export const forEver = () => new Promise(() => {})

export const silenceLog = () => instance(loggerKey, { log() {} })

/** Waits in real time, and moves no fake clock. */
export async function eventually(condition) {
  for (let attempt = 0; !(await condition()); attempt++) {
    assert.ok(attempt < 1000, `This never became true: ${condition}`)
    await realTimers.sleep(5)
  }
}

/** The code that a promise rejects with. It can be awaited after the clock has been moved. */
export const codeOf = (promise) =>
  promise.then(
    () => 'resolved',
    (error) => error.code,
  )
