import { Readable } from 'node:stream'
import { retryAfterOf } from '@facade/core/support'
import { travelTo } from '@facade/core/testing'
import { Http, type HttpFailure } from '@facade/http'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { AppBackend } from '../src/requests/backend.ts'
import { boot, failureOf, inTurn, startServer } from './helpers.ts'

let warnings: string[]
let waits: number[]
beforeEach(async () => {
  warnings = await boot({ patient: { tries: 3 } })
  waits = []
  vi.spyOn(AppBackend.prototype, 'waitToRetry').mockImplementation(async (wait) => void waits.push(wait))
})
afterEach(() => void vi.restoreAllMocks())

async function triesOf(method: string, options: object, status = 503) {
  const { url, requests } = await startServer(inTurn(status))
  await expect(Http.send(method, url, options)).rejects.toMatchObject({ responseStatus: status })
  return requests.length
}

test('there is one try unless more are asked for', async () => {
  expect(await triesOf('GET', {})).toBe(1)
})

test.each([408, 425, 429, 500, 502, 503, 504])('%i is tried again', async (status) => {
  expect(await triesOf('GET', { tries: 3 }, status)).toBe(3)
})

test.each([400, 401, 404, 409, 501])('%i is final', async (status) => {
  expect(await triesOf('GET', { tries: 3 }, status)).toBe(1)
})

test.each([
  ['PUT', {}, 3],
  ['DELETE', {}, 3],
  ['POST', {}, 1],
  ['PATCH', {}, 1],
  ['POST', { headers: { 'Idempotency-Key': '' } }, 1],
  ['POST', { headers: { 'Idempotency-Key': 'a' } }, 3],
  ['PATCH', { idempotent: true }, 3],
  ['GET', { idempotent: false }, 1],
  ['PUT', { body: Readable.from([Buffer.from('a')]) }, 1],
])('%s, case %#, is repeated only if that is safe, and warns if not', async (method, options, count) => {
  expect(await triesOf(method, { ...options, tries: 3 })).toBe(count)
  expect(warnings).toEqual(count === 1 ? [expect.stringContaining('one try only')] : [])
})

test("a client's tries leave its POST at one, with no warning", async () => {
  const { url, requests } = await startServer((response) => response.destroy())
  await expect(Http.client('patient').post(url)).rejects.toMatchObject({ code: 'E_HTTP_UNAVAILABLE' })
  expect([requests.length, warnings]).toEqual([1, []])
})

test('a POST that is redirected to another origin is repeated there only with its key', async () => {
  const other = await startServer(inTurn(503, 200))
  const { url } = await startServer(inTurn([307, { location: other.url }]))
  await Http.post(url, { tries: 2, headers: { 'idempotency-key': 'a' } })
  expect(other.requests.map(({ headers }) => headers['idempotency-key'])).toEqual(['a', 'a'])
})

test('a broken connection and a time-out are tried again, with the same body', async () => {
  const { url, requests } = await startServer((response) => {
    if (requests.length === 1) response.destroy()
    if (requests.length === 3) response.end('at last')
  })
  const response = await Http.put(url, { json: 1, tries: 3, timeout: '1s' })
  expect([await response.text(), requests.map(({ body }) => body)]).toEqual(['at last', ['1', '1', '1']])
})

test('the waits double, up to 10 seconds', async () => {
  vi.spyOn(Math, 'random').mockReturnValue(0.5)
  await triesOf('GET', { tries: 8 })
  expect(waits).toEqual([250, 500, 1000, 2000, 4000, 8000, 10_000])
})

test('the last wait of a backoff repeats', async () => {
  await triesOf('GET', { tries: 4, backoff: ['1s', 2] })
  expect(waits).toEqual([1000, 2000, 2000])
})

test('Retry-After lengthens a wait, and never shortens it', async () => {
  const { url } = await startServer(
    inTurn([429, { 'retry-after': '30' }], [503, { 'retry-after': '0' }], 200),
  )
  await Http.get(url, { tries: 3, backoff: '1s' })
  expect(waits).toEqual([30_000, 1000])
})

test('a Retry-After beyond the bound ends the tries, and is on the error', async () => {
  const { url } = await startServer(inTurn([429, { 'retry-after': '31' }]))
  expect(await failureOf(Http.get(url, { tries: 2 }))).toMatchObject({ responseStatus: 429, retryAfter: 31 })
  expect(waits).toEqual([])
  await failureOf(Http.get(url, { tries: 2, maxRetryAfter: '1m' }))
  expect(waits).toEqual([31_000])
})

test.each([
  ['120', 120],
  ['0.5', 0.5],
  ['Sun, 06 Nov 1994 08:49:37 GMT', 37],
  ['Sunday, 06-Nov-94 08:49:37 GMT', 37],
  ['Sun Nov  6 08:49:37 1994', 37],
  ['Sat, 05 Nov 1994 08:49:37 GMT', 0],
  ['-5', undefined],
  ['soon', undefined],
  ['', undefined],
])('Retry-After: %s is %s seconds', (value, seconds) => {
  travelTo(new Date('1994-11-06T08:49:00Z'))
  expect(retryAfterOf({ headers: new Headers({ 'retry-after': value }) })).toBe(seconds)
})

describe('retryWhen', () => {
  test('replaces the usual rule, and is told what that says', async () => {
    const retryWhen = ({ response }: HttpFailure) => response?.status === 409
    expect([
      await triesOf('GET', { tries: 3, retryWhen }, 409),
      await triesOf('GET', { tries: 3, retryWhen }),
    ]).toEqual([3, 1])
    const asUsual = ({ isTransient }: HttpFailure) => isTransient
    expect(await triesOf('GET', { tries: 3, retryWhen: asUsual }, 409)).toBe(1)
    expect(await triesOf('GET', { tries: 3, retryWhen: asUsual })).toBe(3)
  })

  test('is asked of an error, and neither of a success nor after the last try', async () => {
    const { url, requests } = await startServer((response) =>
      requests.length === 2 ? response.end() : response.destroy(),
    )
    const retryWhen = vi.fn(() => true)
    await Http.get(url, { tries: 5, retryWhen })
    expect(retryWhen.mock.calls).toEqual([
      [{ error: expect.objectContaining({ code: 'E_HTTP_UNAVAILABLE' }), isTransient: true }],
    ])
    await failureOf(Http.get(url, { tries: 2, retryWhen }))
    await failureOf(Http.get(url, { tries: 5, retryWhen: async () => false }))
    expect([requests.length, retryWhen.mock.calls.length]).toEqual([5, 2])
  })

  test.each([true, false])(
    'may read the body, and leaves it for the caller (throwOnError: %s)',
    async (throwOnError) => {
      const { url, requests } = await startServer((response) =>
        response.writeHead(400).end(requests.length < 2 ? 'busy' : 'wrong'),
      )
      const retryWhen = async ({ response }: HttpFailure) => (await response!.text()) === 'busy'
      const response = await Http.get(url, { tries: 5, retryWhen, throwOnError }).catch(
        (error) => error.response,
      )
      expect([await response.text(), response.url, requests.length]).toEqual(['wrong', `${url}/`, 2])
    },
  )

  test('does not make a POST repeatable, and warns if there is one try', async () => {
    expect(await triesOf('POST', { tries: 3, retryWhen: () => true })).toBe(1)
    expect(await triesOf('GET', { retryWhen: () => true })).toBe(1)
    expect(warnings).toEqual([
      expect.stringContaining('Idempotency-Key'),
      expect.stringContaining('Give it tries'),
    ])
  })

  test("can be a client's", async () => {
    const { url, requests } = await startServer(inTurn(404, 200))
    await boot({ api: { baseUrl: url, tries: 2, retryWhen: () => true } })
    await Http.client('api').get('/')
    expect(requests).toHaveLength(2)
  })
})
