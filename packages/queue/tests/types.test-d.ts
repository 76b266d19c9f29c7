// Checked by the compiler, and never run.
import { createApp, optional } from '@facade/core'
import type { Task } from '@facade/core/support'
import {
  Bus,
  Job,
  memoryConnection,
  Queue,
  type JobContext,
  type JobMiddleware,
  type QueueManager,
  type RunningJobContext,
} from '@facade/queue'
import { bullmqConnection } from '@facade/queue/bullmq'
import { Cluster, Redis } from 'ioredis'
import { expectTypeOf } from 'vitest'

const perOrder: JobMiddleware<ShipOrder> = (job, { release }, next) =>
  job.data.orderId ? next() : release('1m')

class ShipOrder extends Job<{ orderId: number }> {
  static override tries = 3
  static override timeout = '30s'
  static override backoff = ['1s', 10]
  async handle({ signal }: JobContext) {
    signal.throwIfAborted()
  }
  override middleware(): JobMiddleware<this>[] {
    return [perOrder]
  }
}

class Inline extends Job<{ id: number }> {
  handle() {}
  override middleware(): JobMiddleware<this>[] {
    return [(job, _, next) => job.data.id > 0 && next()]
  }
}

class Prune extends Job {
  handle() {}
}

class Import extends Job {
  static inject = [Date] as const
  handle({ progress }: RunningJobContext, date: Date) {
    return progress(50, date.toISOString())
  }
}
void Import.dispatch()

declare const mail: Task<{ to: string }>

void ShipOrder.dispatch({ orderId: 7 }, { delay: '5m' })
void Prune.dispatch()
void Bus.chain([new ShipOrder({ orderId: 7 }), new Prune()], { onFailure: new Prune() })
expectTypeOf(Queue.pushed(ShipOrder)).toEqualTypeOf<ShipOrder[]>()
expectTypeOf(Queue.pushed(mail)[0]!.data).toEqualTypeOf<{ to: string }>()
expectTypeOf(Queue.pushed('facade:mail')[0]!.data).toBeUnknown()
Queue.assertPushed(ShipOrder, (job, { queue }) => job.data.orderId === 7 && queue === 'shipping')
Queue.fake({ except: [ShipOrder, 'facade:mail'] }).assertPushedWithChain(ShipOrder, [Prune, new Prune()])
Bus.fake(Prune).assertBatched(({ jobs }) => jobs.length === 2)
void createApp({
  config: {
    queue: {
      jobs: [ShipOrder, Prune, Inline],
      connections: {
        a: memoryConnection(),
        b: bullmqConnection({ client: new Redis() }),
        c: bullmqConnection({ client: new Cluster([]) }),
      },
    },
  },
})

// @ts-expect-error wrong data
void ShipOrder.dispatch({ orderId: '7' })
// @ts-expect-error no data
void ShipOrder.dispatch()
// @ts-expect-error a class
void Queue.push(Prune)
// @ts-expect-error no duration
void Queue.later('soon', new Prune())
// @ts-expect-error no such property
Bus.assertDispatched(ShipOrder, (job) => job.data.userId === 1)
// @ts-expect-error a job, where its class belongs
void createApp({ config: { queue: { jobs: [new Prune()] } } })

class Warehouse {
  pick() {}
}
class Pick extends Job<{ id: number }> {
  static inject = [Warehouse, Queue, optional(Warehouse), 'db'] as const
  static delay = '1m'
  async handle(
    { batch }: JobContext,
    _warehouse: Warehouse,
    _queue: QueueManager,
    _spare: Warehouse | undefined,
    _db: Date,
  ) {
    await (await batch())?.add([new Prune()])
  }
  retryUntil() {
    return '1h'
  }
}
class WrongService extends Job {
  static inject = [Date] as const
  handle(_context: JobContext, _warehouse: Warehouse) {}
}
class MaybeAbsent extends Job {
  static inject = [optional(Warehouse)] as const
  handle(_context: JobContext, _warehouse: Warehouse) {}
}
class NoInject extends Job {
  handle(_context: JobContext, _warehouse: Warehouse) {}
}
class OwnParameter extends Job {
  static inject = [Warehouse]
  handle(_context: JobContext, _now = Date.now()) {}
}

void Pick.dispatch({ id: 1 })
void OwnParameter.dispatch()
void createApp({ config: { queue: { jobs: [Pick] } } })
// @ts-expect-error another service
void WrongService.dispatch()
// @ts-expect-error it may be undefined
void MaybeAbsent.dispatch()
// @ts-expect-error nothing gives the service
void NoInject.dispatch()
// @ts-expect-error only a job of the batch can add
void Bus.batch([]).then((batch) => batch.add([]))

// Under `noImplicitOverride`, a class that had these names before they were settings must still compile.
export class WithOlderStatics extends Job {
  static debounce(): void {}
  static keepResult = true
  handle() {}
}
