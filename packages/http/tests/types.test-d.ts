import { createApp } from '@facade/core'
import { Http, type SentRequest } from '@facade/http'
import LegacyForm from 'form-data'
import { expectTypeOf } from 'vitest'

declare const url: string

expectTypeOf(Http.get(url, { query: { page: 2 }, timeout: '10s', tries: 3 })).toEqualTypeOf<
  Promise<Response>
>()
expectTypeOf(Http.client('github').post('/user', { json: {} })).toEqualTypeOf<Promise<Response>>()
// @ts-expect-error -- it is `tries`
void Http.get(url, { retries: 3 })
// @ts-expect-error -- a nested value
void Http.get(url, { query: { filter: { state: 'open' } } })

void Http.post(url, {
  body: new LegacyForm(),
  middleware: [async (request, next) => next(new Request(request))],
  retryWhen: ({ response, error }) => response?.status === 409 || error?.code === 'E_HTTP_TIMEOUT',
})
// @ts-expect-error -- it returns no response
void Http.get(url, { middleware: [(request, next) => void next(request)] })
Http.stub({ a: { passThrough: true }, b: { error: 'cut', headers: { 'set-cookie': ['a=1', 'b=2'] } } })

const { env } = process
void createApp({
  config: {
    http: { clients: { a: { baseUrl: env.A, tries: env.B, timeout: env.C, headers: { key: env.D } } } },
  },
})

Http.fake()
Http.fake({
  a: { status: 201, json: { id: 7 } },
  b: [{ error: 'timeout' }, (request) => new Response(request.text)],
  c: async ({ json }) => ({ json, delay: '1s' }),
})
// @ts-expect-error -- data goes in `json`
Http.fake({ a: { id: 7 } })

Http.assertSent(url, (request) => request.json.cents === 1999)
Http.assertSent(url, ({ json }: SentRequest<{ items: string[] }>) => json.items.length === 2)
Http.assertSent((request) => request.form.amount === '1')
Http.assertSent(url, 2)
// @ts-expect-error -- it returns nothing
Http.assertNotSent(url, (request) => {
  console.log(request)
})
expectTypeOf(Http.sent<{ id: number }>(url)[0]!.json.id).toEqualTypeOf<number>()
