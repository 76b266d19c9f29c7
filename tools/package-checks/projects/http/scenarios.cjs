// The same tests for every runner. Those whose names start with "fails" must fail, and no others.
const assert = require('node:assert/strict')
const dns = require('node:dns')
const { once } = require('node:events')
const { Agent, createServer } = require('node:http')
const { setTimeout: sleep } = require('node:timers/promises')
const { gzipSync } = require('node:zlib')
const { preventStrayCalls } = require('@facade/core/testing')
const { Http } = require('@facade/http')
const axios = require('axios')
const got = require('got')
const Stripe = require('stripe')
const undici = require('undici')

// Every name leads to loopback, so a request that slips through can only reach our own server.
dns.lookup = (_, options, ...rest) =>
  queueMicrotask(() =>
    (rest[0] ?? options)(null, options.all ? [{ address: '127.0.0.1', family: 4 }] : '127.0.0.1', 4),
  )

const server = createServer((_, response) => response.setHeader('connection', 'close').end('{"id":"real"}'))
const listening = once(server.listen(0, '127.0.0.1').unref(), 'listening').then(() => server.address().port)

const earlierFetch = fetch
const agent = new Agent({ keepAlive: true, maxSockets: 2 })
const dispatcher = new undici.Agent().compose(undici.interceptors.retry())
const urlAt = (port) => `http://api.test:${port}/v1/charges`
const post = (amount) => ({ method: 'POST', body: new URLSearchParams({ amount }) })

/** Each posts a form, and gives the JSON of the response. */
const clients = {
  Http: async (port, amount) => (await Http.post(urlAt(port), { form: { amount } })).json(),
  fetch: async (port, amount) => (await fetch(urlAt(port), post(amount))).json(),
  earlierFetch: async (port, amount) => (await earlierFetch(urlAt(port), post(amount))).json(),
  undici: async (port, amount) => (await undici.fetch(urlAt(port), { ...post(amount), dispatcher })).json(),
  axios: async (port, amount) =>
    (await axios.post(urlAt(port), `amount=${amount}`, { httpAgent: agent, proxy: false })).data,
  got: (port, amount) => got.post(urlAt(port), { form: { amount }, agent: { http: agent } }).json(),
  Stripe: (port, amount) =>
    new Stripe('sk_test_key', {
      host: 'api.test',
      port,
      maxNetworkRetries: 0,
      telemetry: false,
    }).charges.create({ amount }),
}

function defineConcurrentTests(test) {
  const senders = Object.values(clients)
  for (let id = 0; id < 200; id++) {
    test(`has reply ${id}`, async () => {
      Http.fake({ 'POST */v1/charges': { json: { id } } })
      await sleep(id % 10)
      assert.equal((await senders[id % senders.length](await listening, id)).id, id)
      Http.assertSent('*/v1/charges', ({ form }) => form.amount === String(id))
      Http.assertSentCount(1)
    })
  }
}

function defineStrayTests(test) {
  for (const [name, send] of Object.entries(clients)) {
    test(`fails with a stray request of ${name} that it caught`, async () => {
      Http.fake({ '*/other': {} })
      await send(await listening, 1).catch(() => {})
    })
  }

  test('has a reply read as that of a server', async () => {
    const headers = { 'content-encoding': 'gzip', 'set-cookie': ['a=1', 'b=2'] }
    Http.fake({ '*': { headers, body: gzipSync('unpacked') } })
    for (const response of [
      await fetch(urlAt(await listening)),
      await Http.get(urlAt(await listening), { dispatcher, timeout: '10m' }),
    ]) {
      assert.equal(await response.text(), 'unpacked')
      assert.equal(response.headers.getSetCookie().length, 2)
    }
  })

  test('reaches a server on loopback', async () => {
    Http.fake({})
    assert.equal((await axios.get(`http://127.0.0.1:${await listening}`, { proxy: false })).data.id, 'real')
  })
}

/** For a runner that has loaded `@facade/http/setup`. */
function defineGuardTest(test) {
  test('is guarded by preventStrayCalls()', async () => {
    preventStrayCalls()
    for (const name of ['fetch', 'axios', 'got'])
      await assert.rejects(clients[name](await listening, 1), /preventStrayCalls/)
  })
}

module.exports = { clients, listening, defineConcurrentTests, defineStrayTests, defineGuardTest }
