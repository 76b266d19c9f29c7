import { createApp } from '@facade/core'
import { loggerKey } from '@facade/core/support'
import { instance } from '@facade/core/testing'
import { Job, QueueServiceProvider, type QueueConfig } from '@facade/queue'
import { expect, vi } from 'vitest'

export const bootQueue = (queue?: QueueConfig) =>
  createApp({ providers: [QueueServiceProvider], config: { queue } })

export const captureLog = () => instance(loggerKey, { log: vi.fn() }).log

/** Three job classes of a test's own, which record their runs. `Charge` throws if its data says so. */
export function shop() {
  const ran: [string, unknown][] = []
  class RecordingJob extends Job<any> {
    handle(): unknown {
      return ran.push([this.constructor.name, this.data])
    }
  }
  class Ship extends RecordingJob {}
  class Refund extends RecordingJob {}
  class Charge extends RecordingJob {
    handle() {
      super.handle()
      if (this.data?.declined) throw new Error('declined')
    }
  }
  return { Ship, Charge, Refund, jobs: [Ship, Charge, Refund], ran, names: () => ran.map(([name]) => name) }
}

export const withCode = (code: string, message: RegExp = /./) => ({
  code,
  message: expect.stringMatching(message),
})
