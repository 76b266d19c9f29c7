import { setTimeout as sleep } from 'node:timers/promises'
import { Bus, Job, memoryConnection, Queue } from '@facade/queue'
import { runJob } from '@facade/queue/testing'
import { describe, expect, test } from 'vitest'
import { bootQueue, captureLog, withCode } from './helpers.ts'

class Base extends Job<any> {
  handle(): unknown {
    return undefined
  }
}

class Invite extends Base {
  userId?: number
  constructor(userId?: number) {
    super(undefined)
    this.userId = userId
  }
}

/** A job class with this body, so that a table can hold many. tools/build-checks runs real builds. */
const classWith = (body: string): any =>
  // oxlint-disable-next-line no-implied-eval -- The bodies are this file's own.
  new Function('Base', `return class Sample extends Base { ${body} }`)(Base)

async function push(job: Job<unknown>) {
  await bootQueue({ jobs: [job.constructor as never] })
  return Queue.push(job)
}

describe('a job that would lose a field', () => {
  const routes = {
    push: (job) => Queue.push(job),
    bulk: (job) => Queue.bulk([job]),
    dispatchSync: (job) => Bus.dispatchSync(job),
    chain: (job) => Bus.chain([job]),
    batch: (job) => Bus.batch([job]),
    callback: (job) => Bus.batch([], { onFinish: job }),
    runJob: (job) => runJob(job),
  }

  test.each(Object.keys(routes))('is refused by %s, also after one that lost nothing', async (route) => {
    await bootQueue({ jobs: [Invite], connections: { memory: memoryConnection() } })
    for (const prepare of [() => {}, () => Queue.fake(), () => Bus.fake()]) {
      prepare()
      await routes[route](new Invite())
      await expect(routes[route](new Invite(7))).rejects.toMatchObject(
        withCode('E_JOB_INVALID', /would lose userId.*new Invite\(\{ userId \}\).*this\.data/),
      )
    }
  })

  test.each<[string, unknown[]]>([
    ['constructor(data, queue) { super(data); this.queue = queue }', [{}, 'x']],
    ['constructor(data, a, b) { super(data); this.b = b }', [{}, undefined, 0]],
    ['constructor(id = null) { super(); this.id = id }', [7]],
    ['constructor(user) { super(); this.user = user }', [new (class User {})()]],
    ['constructor(user) { super(); this.id = user.id }', [{ id: 7 }]],
    ['#id; constructor({ id }) { super(); this.#id = id }', [{ id: 7 }]],
    ['data;', [{ id: 7 }]],
  ])('is refused, each time: %s', async (text, args) => {
    const job = new (classWith(text))(...args)
    await expect(push(job)).rejects.toMatchObject({ code: 'E_JOB_INVALID' })
    await expect(push(job)).rejects.toMatchObject({ code: 'E_JOB_INVALID' })
  })

  test('is refused after its class has had a warning', async () => {
    captureLog()
    const Sample = classWith('express = false; constructor(data, id) { super(data); this.id = id }')
    await push(Object.assign(new Sample({}), { express: true }))
    await expect(push(new Sample({}, 7))).rejects.toMatchObject(withCode('E_JOB_INVALID', /would lose id:/))
  })
})

test.each<[string, unknown[], ((job: any) => unknown)?]>([
  ['constructor(id = 0) { super(); this.id = id }', [7]],
  ['constructor(data, id = "en") { super(data); this.id = id }', [{}, 'de']],
  ['constructor(id = []) { super(); this.id = id }', [[1]]],
  ['constructor(id) { super(); this.id = { id } }', [7]],
  ['constructor(id) { super(); this.id = Number(id) }', ['7']],
  ['constructor(data, id = crypto) { super(data); this.id = id }', [{}, Object.create(crypto)]],
  ['#id; constructor(id) { super(); this.#id = id }', [7]],
  ['#id; constructor(data, id) { super(data); this.#id = id }', [{}, 7]],
  ['', [], (job) => (job.id = 7)],
  ['', [], (job) => (job[Symbol('id')] = 7)],
  ['id = ""', [], (job) => (job.id = 'x')],
  ['id = true', [], (job) => (job.id = false)],
  ['id = []', [], (job) => job.id.push(1)],
  ['id = new Map()', [], (job) => job.id.set(1, 2)],
  ['constructor(data, unused) { super(data) } load() { this.id ??= 7 }', [{}], (job) => job.load()],
])(
  'a job that may differ on a worker is queued, with one warning for its class: %s',
  async (text, args, change) => {
    const log = captureLog()
    const job = new (classWith(text))(...args)
    change?.(job)
    await push(job)
    await Queue.push(Object.assign(job, { other: 1 }))
    expect(log.mock.calls).toEqual([
      ['warn', expect.stringMatching(/would lose (Symbol\()?id|takes an argument/)],
    ])
  },
)

test.each([
  'constructor(data) { super(data) }',
  'id = crypto.randomUUID(); stop = new AbortController(); run = () => this.data',
  'express = false; seen = new Set(); self = { job: this }; client = crypto; order',
])('a job that a worker makes as it should be gets no warning: %s', async (text) => {
  const log = captureLog()
  await push(new (classWith(text))())
  expect(log).not.toHaveBeenCalled()
})

test.each<[string, ((job: any) => unknown)?]>([
  ['at = Date.now()'],
  ['at = new Date()'],
  ['at = new Date().toISOString()'],
  ['at = performance.now()'],
  ['#t = new Date().getMilliseconds(); get at() { return this.#t }'],
  ['order; constructor(order) { super(order); this.order = order }'],
  ['constructor(data, stop = new AbortController()) { super(data); this.stop = stop }'],
  ['constructor(t){super(t),this.a=1,this.b=Math.random()<.5}'],
  ['get order() { if (!this.loaded) { this.loaded = 1 } }', (job) => job.order],
  ['#id; constructor(data, id) { super(data); this.#id = id ?? 1 }'],
  ['at = new Date().getMilliseconds()'],
  ['meta = {\n at: Date.now(),\n id: crypto.randomUUID() }'],
  ['constructor(data) { super(data); const now = Date.now(); this.at = now }'],
  ['constructor(data, at = new Date()) { super(data); this.at = at }'],
  ['static count = 0; id = ++Sample.count'],
  ['side = Math.random() < 0.5'],
  ['log = { info() {} }; stop = new AbortController(); seen = new Set(); run = () => this.data'],
  ['self = { job: this }'],
  ['total = this.data.id * 2', (job) => (job.data.id = 9)],
  ['constructor(data) { super(data); this.id = data.id }'],
  ['#id; constructor(data) { super(data); this.#id = data.id }'],
  ['#at = Date.now(); get at() { return this.#at }'],
  ['#clock; constructor(data, clock = Date) { super(data); this.#clock = clock }'],
  ['#id; constructor(data) { super(data) } remember(id) { this.#id = id }'],
  ['get order() { return (this.loaded ??= { id: 7 }) }', (job) => job.order],
])('a job whose fields are made anew is accepted: %s', async (text, use) => {
  captureLog()
  const Sample = classWith(text)
  const jobs = Array.from({ length: 10 }, (_, id) => new Sample({ id }))
  await sleep(2)
  await bootQueue({ jobs: [Sample] })
  for (const job of jobs) {
    use?.(job)
    await expect(Queue.push(job)).resolves.toMatchObject({ duplicate: false })
  }
})

test('data may be a parameter property', async () => {
  const Sample = classWith('data; constructor(data) { super(data); this.data = data }')
  await expect(push(new Sample())).resolves.toMatchObject({ duplicate: false })
})

test("a class may give its parent's private field a value of its own", async () => {
  class Welcome extends classWith('#kind; constructor(data, kind) { super(data); this.#kind = kind }') {
    constructor(data) {
      super(data, 'welcome')
    }
  }
  await expect(push(new Welcome({}) as never)).resolves.toMatchObject({ duplicate: false })
})

test('a job that queues itself again gets a warning for what its attempt left on it', async () => {
  class Poll extends Base {
    result: number | null
    constructor(data, result: number | null = null) {
      super(data)
      this.result = result
    }
    async handle() {
      this.result = 1
      await Queue.push(this)
    }
  }
  const log = captureLog()
  Queue.fake()
  await runJob(new Poll({}))
  Queue.assertPushed(Poll)
  expect(log.mock.calls).toEqual([['warn', expect.stringContaining('would lose result')]])
})

test.each([
  ['tries = 3', /member 'tries' of Sample.*static tries/],
  ['queue = "billing"', /member 'queue'.*static queue/],
  ['backoff() { return 5 }', /member 'backoff'/],
  ['get timeout() { return 5 }', /member 'timeout'/],
  ['delay = "5m"', /dispatch\(data, \{ delay/],
  ['jobName = "x"', /static jobName/],
  ['uniqueID() {}', /Did you mean 'uniqueId'/],
  ['static tires = 3', /static 'tires'.*Did you mean 'tries'/],
  ['static attempts = 3', /Did you mean 'tries'/],
  ['static backOff = 3', /Did you mean 'backoff'/],
  ['static delay() {}', /static 'delay'/],
  ['static dealy = 3', /Did you mean 'delay'/],
  ['static inject = {}', /static 'inject'.*array of keys/],
  ['inject = []', /Write static inject/],
  ['retryUntil = 60', /Make it a method/],
  ['static retryUntil = 60', /method of the instance/],
  ['static middleware = []', /method of the instance/],
  ['static uniqueFor = 60', /static 'uniqueFor'/],
])('a setting that is none gets one warning: %s', async (text, message) => {
  const log = captureLog()
  const Sample = classWith(text)
  await push(new Sample())
  await Sample.dispatch()
  expect(log.mock.calls).toEqual([['warn', expect.stringMatching(message)]])
})

test('a setting that is put on one job gets a warning', async () => {
  const log = captureLog()
  await push(new Base({}))
  await Queue.push(Object.assign(new Base({}), { queue: 'billing' }))
  expect(log.mock.calls).toEqual([['warn', expect.stringContaining("'queue'")]])
})

test("a job's own members get no warning", async () => {
  const log = captureLog()
  const Sample = classWith(
    'static LIMIT = 3; static for() {} connection = { query() {} }; timeout = 500; wait() { return this.timeout }',
  )
  await push(new Sample())
  expect(log).not.toHaveBeenCalled()
})
