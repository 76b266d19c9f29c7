// The fake together with core's isolation: a server that tests share, and work that outlives its test.

import { isolate } from '@facade/core/testing'
import { Http, type FakeReplies } from '@facade/http'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { nodeRequest, startServer, useServer } from './helpers.ts'

// Core warns of each call from a test that has ended.
const warn = vi.spyOn(process, 'emitWarning').mockReturnValue()
afterAll(() => warn.mockRestore())

/** Ends a test that leaves `work` waiting, and gives the function that lets it go on. */
async function leave<Result>(setUp: () => unknown, work: () => Promise<Result>) {
  const { promise, resolve } = Promise.withResolvers<void>()
  let result: Promise<Result>
  await isolate(() => {
    setUp()
    result = promise.then(work)
  })
  return () => (resolve(), result)
}

const clients = [
  ['fetch', async (url: string) => (await fetch(url)).text()],
  ['node:http', async (url: string) => (await nodeRequest(url)).text],
] as const

describe.each([...clients, ['Http', async (url: string) => (await Http.get(url)).text()] as const])(
  '%s',
  (_, get) => {
    test.each([false, true])(
      "in a shared server's handler sees the stubs of the test that called, with passThrough: %s",
      async (passThrough) => {
        const api = await startServer()
        const app = await startServer(async (response) => response.end(await get(api.remote)))
        const calling = (body: string) =>
          isolate(async () => {
            Http.fake(passThrough ? { [app.url]: { passThrough } } : {})
            Http.stub({ [api.remote]: { body, delay: '5ms' } })
            const texts = [await get(app.url), await get(app.url)]
            Http.assertSent(api.remote, 2)
            return texts.join('')
          })
        expect(await Promise.all(['a', 'b', 'c'].map(calling))).toEqual(['aa', 'bb', 'cc'])
        expect(api.connections).toBe(0)
      },
    )

    describe('after its test has ended', () => {
      const own = (url: string) => ({ [url]: { body: 'own' } })

      test.each<FakeReplies>([{}, { '*': { body: 'base' } }, { '*/': { passThrough: true } }])(
        'still gets its stub before the fake %o',
        async (replies) => {
          const { remote } = await startServer()
          const goOn = await leave(
            () => (Http.fake(replies), Http.stub(own(remote))),
            () => get(remote),
          )
          expect(await goOn()).toBe('own')
        },
      )

      test.each<FakeReplies>([{}, { '*/': { passThrough: true } }, { '*/': () => ({ passThrough: true }) }])(
        "is not let through to a server that it had faked by the running test's fake %o",
        async (replies) => {
          const { url } = await startServer()
          const goOn = await leave(
            () => Http.fake(own(url)),
            () => get(url),
          )
          Http.fake(replies)
          expect(await goOn()).toBe('own')
        },
      )

      test("is not let through to a server that it had stubbed on its suite's fake", async () => {
        const { url } = await startServer()
        Http.fake()
        const goOn = await leave(
          () => Http.stub(own(url)),
          () => get(url),
        )
        expect([await goOn(), await get(url)]).toEqual(['own', 'real'])
      })

      describe('while several tests with a fake are running', () => {
        const server = useServer()
        let outcomes: unknown
        // In a hook, because work that is left inside a test would belong to that test.
        beforeAll(async () => {
          const goOn = await leave(
            () => Http.fake(own(server.url)),
            () => get(server.url),
          )
          outcomes = await Promise.allSettled([1, 2].map(() => isolate(() => (Http.fake(), goOn()))))
        })

        test('is not let through to a server that it had faked', () => {
          const failure = { reason: { code: 'E_TEST_AMBIGUOUS' } }
          expect(outcomes).toMatchObject([failure, failure])
          expect(server.connections).toBe(0)
        })
      })

      test("gets the running test's reply, and a server that its own test had let through", async () => {
        const { url, remote } = await startServer()
        const goOn = await leave(
          () => Http.fake({ ...own(remote), [`${url}/a`]: { passThrough: true } }),
          () => Promise.all([get(remote), get(`${url}/a`), get(`${url}/b`)]),
        )
        Http.fake({ '*': { body: 'running' } })
        expect(await goOn()).toEqual(['running', 'real', 'real'])
      })
    })
  },
)

// Not `Http`, which throws there as every facade does.
describe.each(clients)('%s in work that belongs to none of several running tests', (_, get) => {
  const server = useServer()
  const outcomes: unknown[] = []
  beforeAll(async () => {
    for (const pattern of ['*', server.url]) {
      const { promise, resolve } = Promise.withResolvers<void>()
      const work = promise.then(() => get(server.url))
      const running = [1, 2].map(() => isolate(() => (Http.fake({ [pattern]: {} }), work)))
      resolve()
      outcomes.push((await Promise.allSettled(running))[0])
    }
  })

  test('reaches loopback and fails no test, unless one of them has faked that server', () => {
    expect(outcomes).toMatchObject([{ value: 'real' }, { reason: { code: 'E_TEST_AMBIGUOUS' } }])
    expect(server.requests).toHaveLength(1)
  })
})
