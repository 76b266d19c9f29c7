import assert from 'node:assert/strict'
import { test } from 'node:test'
import { Job, Queue } from '@facade/queue'
import { boot, warnings } from './helpers.js'

class Idle extends Job {
  handle() {}
}

/** Boots with this job listed, under a name that no build changes. */
function bootWith(Class) {
  Class.jobName = 'sample'
  return boot({ queue: { jobs: [Class] } })
}

const refusal = (message) => ({ code: 'E_JOB_INVALID', message })

test('a job with computed and random fields is always queued', async () => {
  const urls = new Set()
  class Fetch extends Job {
    url = `https://api.example.com/${this.data.id}`
    shard = Math.floor(Math.random() * 4)
    handle() {
      urls.add(this.url)
    }
  }
  await bootWith(Fetch)
  for (let id = 0; id < 1000; id++) await Fetch.dispatch({ id })
  assert.equal(urls.size, 1000)
  assert.ok(warnings().length <= 1)
})

test('a job with a field that is set only sometimes is always queued', async () => {
  let made = 0
  class Sample extends Idle {
    isSampled = made++ % 3 !== 1 || undefined
  }
  await bootWith(Sample)
  Queue.fake()
  for (let id = 0; id < 20; id++) await Sample.dispatch({ id })
  Queue.assertPushed(Sample, 20)
})

test('a job whose field was changed is queued, with one warning', async () => {
  class Ship extends Idle {
    express = false
  }
  await bootWith(Ship)
  Queue.fake()
  await Ship.dispatch({ id: 1 })
  assert.deepEqual(warnings(), [])
  for (const id of [2, 3]) await Queue.push(Object.assign(new Ship({ id }), { express: true }))
  Queue.assertPushed(Ship, 3)
  assert.equal(warnings().length, 1)
  assert.match(warnings()[0], /would lose express/)
})

test('a job with helpers of its own is queued with no warning', async () => {
  const totals = []
  class Charge extends Job {
    #rate = 2
    runId = crypto.randomUUID()
    stop = new AbortController()
    total = () => this.data.cents * this.#rate
    handle() {
      totals.push(this.total())
    }
  }
  await bootWith(Charge)
  for (const cents of [1, 2]) await Charge.dispatch({ cents })
  assert.deepEqual([totals, warnings()], [[2, 4], []])
})

test('a job that has filled a cache is queued', async () => {
  const orders = []
  class Pack extends Job {
    order() {
      return (this.loaded ??= { id: this.data.id })
    }
    handle() {
      orders.push(this.order())
    }
  }
  await bootWith(Pack)
  const job = new Pack({ id: 7 })
  job.order()
  await Queue.push(job)
  assert.deepEqual(orders, [{ id: 7 }])
})

test('a job that keeps an argument in place of data is refused', async () => {
  class Invite extends Idle {
    constructor(userId) {
      super()
      this.userId = userId
    }
  }
  class Reinvite extends Invite {}
  await bootWith(Invite)
  await assert.rejects(Invite.dispatch(7), refusal(/would lose userId/))
  await bootWith(Reinvite)
  await assert.rejects(Queue.push(new Reinvite(7)), refusal(/would lose userId/))
})

test('a job that keeps an argument beside its data is refused', async () => {
  class Greet extends Idle {
    locale
    constructor(data, locale) {
      super(data)
      this.locale = locale
    }
  }
  await bootWith(Greet)
  await Queue.push(new Greet({ id: 1 }))
  await assert.rejects(Queue.push(new Greet({ id: 1 }, 'de')), refusal(/would lose locale/))
})

test('a job that keeps an argument #private gets a warning', async () => {
  class Invite extends Job {
    #userId
    constructor(userId) {
      super()
      this.#userId = userId
    }
    handle() {
      return this.#userId
    }
  }
  await bootWith(Invite)
  await Invite.dispatch(7)
  assert.match(warnings().join(), /takes an argument that is not the job's data/)
})

test('a job gets the services that it injects', async () => {
  const sent = []
  class Courier {
    #name = 'post'
    send(id) {
      sent.push(`${this.#name} ${id}`)
    }
  }
  class Ship extends Job {
    static inject = [Courier]
    handle(_, courier) {
      courier.send(this.data.id)
    }
  }
  await bootWith(Ship)
  await Ship.dispatch({ id: 7 })
  assert.deepEqual(sent, ['post 7'])
})

test('a copy of a job is queued under the name of its class, and is one job to a fake', async () => {
  const ran = []
  function load(copy) {
    class Refund extends Job {
      handle() {
        ran.push(`${copy} ${Refund.tries}`)
      }
    }
    Refund.tries = 2
    return Refund
  }
  const [Listed, Copy] = ['listed', 'copy'].map(load)
  await boot({ queue: { jobs: [Listed] } })
  await Copy.dispatch()
  assert.deepEqual(ran, ['listed 2'])
  Queue.fake()
  await Listed.dispatch()
  Queue.assertPushed(Copy, 1)
  assert.throws(() => Queue.assertNotPushed(Copy), { code: 'ERR_ASSERTION' })
})
