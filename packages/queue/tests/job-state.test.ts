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

/** A class from the text that a compiler gives for it. */
const compiled = (text: string): any =>
  // oxlint-disable-next-line no-implied-eval -- The text of the class is what is tested.
  new Function(
    'Base',
    '__classPrivateFieldSet',
    '__privateSet',
    '_id',
    `return class Sample extends Base { ${text} }`,
  )(
    Base,
    () => {},
    () => {},
  )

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

  test.each<[string, unknown[], ((job: any) => unknown)?]>([
    ['constructor(id = 0) { super(); this.id = id }', [7]],
    ['constructor(data, id = "en") { super(data); this.id = id }', [{}, 'de']],
    ['constructor(id = new Date()) { super(); this.id = id }', [new Date('2999-01-01')]],
    ['constructor(id = []) { super(); this.id = id }', [[1]]],
    ['constructor(id) { super(); this.id = { id } }', [7]],
    ['constructor(id) { super(); this.id = Number(id) }', ['7']],
    ['constructor(data, queue) { super(data); this.queue = queue }', [{}, 'x']],
    ['#id; constructor(id) { super(); this.#id = id }', [7]],
    ['#id; constructor({ id } ) { super({}); this.#id = id }', [{ id: 7 }]],
    ['#id; constructor(data, id) { super(data); this.#id = id }', [{}, 7]],
    ['#i;constructor(t){super(),this.#i=t}', [7]],
    ['constructor(id) { super(); __classPrivateFieldSet(this, _id, id, "f"); }', [7]],
    ['constructor(id) { super(); __privateSet(this, _id, id); }', [7]],
    ['#id = 0; get id() { return this.#id } set id(id) { this.#id = id }', [], (job) => (job.id = 7)],
    ['', [], (job) => (job.id = 7)],
    ['', [], (job) => (job[Symbol('id')] = 7)],
    ['id = ""', [], (job) => (job.id = 'x')],
    ['id = true', [], (job) => (job.id = false)],
    ['id = []', [], (job) => job.id.push(1)],
    ['id = new Map()', [], (job) => job.id.set(1, 2)],
    ['id = 0; to(id) { this.id = Number(id) }', [], (job) => job.to('7')],
    ['id = 0; to(id) { this.id = id; return this }', [], (job) => job.to(7)],
    ['constructor(data, id = crypto) { super(data); this.id = id }', [{}, Object.create(crypto)]],
    ['data;', [{ id: 7 }]],
  ])('is refused: %s', async (text, args, change) => {
    const job = new (compiled(text))(...args)
    change?.(job)
    await expect(push(job)).rejects.toMatchObject({ code: 'E_JOB_INVALID' })
  })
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
  const Sample = compiled(text)
  const jobs = Array.from({ length: 10 }, (_, id) => new Sample({ id }))
  await sleep(2)
  await bootQueue({ jobs: [Sample] })
  for (const job of jobs) {
    use?.(job)
    await expect(Queue.push(job)).resolves.toMatchObject({ duplicate: false })
  }
})

test('data may be a parameter property', async () => {
  const Sample = compiled('data; constructor(data) { super(data); this.data = data }')
  await expect(push(new Sample())).resolves.toMatchObject({ duplicate: false })
})

test("a class may give its parent's private field a value of its own", async () => {
  class Welcome extends compiled('#kind; constructor(data, kind) { super(data); this.#kind = kind }') {
    constructor(data) {
      super(data, 'welcome')
    }
  }
  await expect(push(new Welcome({}) as never)).resolves.toMatchObject({ duplicate: false })
})

test('a job that queues itself again gets a warning for what its attempt left on it', async () => {
  class Poll extends Base {
    async handle() {
      Object.assign(this, { result: 1 })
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
  const Sample = compiled(text)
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
  const Sample = compiled(
    'static LIMIT = 3; static for() {} connection = { query() {} }; timeout = 500; wait() { return this.timeout }',
  )
  await push(new Sample())
  expect(log).not.toHaveBeenCalled()
})
