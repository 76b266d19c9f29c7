import { expectResult, LEVEL, type Contender, type Work } from '../work.ts'

const [CHARGE, REPLY] = [{ cents: 1999 }, { id: 'ch_1' }]

/** One test: fakes a reply to `POST /charges`, calls `act`, asserts what was sent, and cleans up. */
type Test = (act: () => Promise<void>) => Promise<void>
type Post = (url: string) => Promise<unknown>

const libraries: Record<string, (origin: string) => Promise<Test>> = {
  async Facade(origin) {
    const { isolate } = await import('@facade/core/testing')
    const { Http } = await import('@facade/http')
    return (act) =>
      isolate(async () => {
        Http.fake({ [`POST ${origin}/charges`]: { json: REPLY } })
        await act()
        Http.assertSent(`POST ${origin}/charges`, ({ json }) => json.cents === CHARGE.cents)
      })
  },
  async nock(origin) {
    const { default: nock } = await import('nock')
    return async (act) => {
      const scope = nock(origin).post('/charges', CHARGE).reply(200, REPLY)
      await act()
      scope.done()
      nock.cleanAll()
    }
  },
  async msw(origin) {
    const { http, HttpResponse } = await import('msw/http')
    const server = (await import('msw/node')).setupServer()
    server.listen()
    return async (act) => {
      let sent: typeof CHARGE | undefined
      server.use(
        http.post<never, typeof CHARGE>(`${origin}/charges`, async ({ request }) => {
          sent = await request.json()
          return HttpResponse.json(REPLY)
        }),
      )
      await act()
      expectResult(sent?.cents, CHARGE.cents)
      server.resetHandlers()
    }
  },
}

const clients: Record<string, () => Promise<Post>> = {
  async fetch() {
    const headers = { 'content-type': 'application/json' }
    return async (url) => (await fetch(url, { method: 'POST', headers, body: JSON.stringify(CHARGE) })).json()
  },
  async axios() {
    const axios = (await import('axios')).default.create({ proxy: false })
    return async (url) => (await axios.post<unknown>(url, CHARGE)).data
  },
}

function testing(setUp: (origin: string) => Promise<Test>, createClient: () => Promise<Post>): Contender {
  return async ({ httpPort }) => {
    // A request that escaped its fake would reach the echo server, whose answer has no id.
    const origin = `http://127.0.0.1:${httpPort}`
    const test = await setUp(origin)
    const post = await createClient()
    const act = async () => expectResult(((await post(`${origin}/charges`)) as typeof REPLY).id, REPLY.id)
    return {
      async run(operations) {
        for (let done = 0; done < operations; done++) await test(act)
      },
    }
  }
}

export const works = Object.entries(clients).map(([client, createClient]): Work => ({
  title: `Fake, send and assert, with ${client}`,
  unit: 'ms',
  operations: 200,
  contenders: Object.fromEntries(
    Object.entries(libraries).map(([name, setUp]) => [name, testing(setUp, createClient)]),
  ),
  targets: [{ against: ['nock', 'msw'], atLeast: LEVEL }],
}))
