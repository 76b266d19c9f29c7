import { hasSubscribers } from 'node:diagnostics_channel'
import { Cache } from '@facade/cache'
import { isolate } from '@facade/core/testing'
import { Event } from '@facade/events'
import { Http } from '@facade/http'
import { Log } from '@facade/log'
import { Notification } from '@facade/notifications'
import { Bus, Queue, Schedule } from '@facade/queue'
import { Storage } from '@facade/storage'
import { context, metrics, propagation, SpanKind, SpanStatusCode } from '@opentelemetry/api'
import * as conventions from '@opentelemetry/semantic-conventions/incubating'
import { describe, expect, onTestFinished, test } from 'vitest'
import { inSpan, startSdk } from './fixtures/sdk.ts'
import { boot, Paid, SECRET, startServer, Step, workOff } from './helpers.ts'

function useSdk(...args: Parameters<typeof startSdk>) {
  const sdk = startSdk(...args)
  onTestFinished(sdk.stop)
  const parentOf = ({ parent }: { parent?: string }) => sdk.spans.find(({ spanId }) => spanId === parent)
  return { ...sdk, parentOf }
}

describe('jobs', () => {
  test('a push and each attempt are spans, joined as parent and by a link', async () => {
    const sdk = useSdk()
    await boot({})
    const { id } = await inSpan('request', () => Step.dispatch({ throws: true }, { tries: 2 }))
    await workOff()
    const [send] = sdk.named('send default')
    expect(sdk.parentOf(send!)!.name).toBe('request')
    expect(send).toMatchObject({ kind: SpanKind.PRODUCER, attributes: { 'messaging.message.id': id } })
    expect(sdk.named('process default')).toMatchObject(
      ['retrying', 'failed'].map((status, index) => ({
        kind: SpanKind.CONSUMER,
        parent: send!.spanId,
        links: [send!.spanId],
        status: { code: SpanStatusCode.ERROR },
        attributes: {
          'error.type': 'RangeError',
          'facade.job.status': status,
          'facade.job.attempt': index + 1,
        },
      })),
    )
    const measured = await sdk.collect()
    expect(measured['facade.job.failures']).toMatchObject([
      { value: 1, attributes: { 'facade.job.status': 'retrying' } },
      { value: 1, attributes: { 'facade.job.status': 'failed', 'facade.job.name': 'Step' } },
    ])
    expect(measured['facade.job.wait.duration']).toMatchObject([{ value: { count: 1 } }])
    expect(measured['messaging.process.duration']).toHaveLength(2)
    expect(measured['messaging.client.sent.messages']).toMatchObject([{ value: 1 }])
    expect(measured['messaging.client.consumed.messages']).toMatchObject([{ value: 2 }])
  })

  test('chains, batches, added jobs, callbacks and dispatchSync stay in the trace', async () => {
    const sdk = useSdk()
    await boot({})
    const batch = await inSpan('request', async () => {
      await Bus.chain([new Step({}), new Step({ throws: true })], { onFailure: new Step({}) })
      await Bus.dispatchSync(new Step({}))
      return Bus.batch([new Step({ adds: true }), new Step({})], { onFinish: new Step({}) })
    })
    await workOff()
    expect(sdk.named('process default')).toHaveLength(8)
    expect(new Set(sdk.spans.map(({ traceId }) => traceId)).size).toBe(1)
    expect(await batch.fresh()).toMatchObject({ succeeded: 3 })
  })

  test('a held job has the parent of its dispatch, and one that is dropped has no span', async () => {
    const sdk = useSdk()
    await boot({})
    const dispatch = async () => {
      await Step.dispatch({})
      await Queue.bulk([new Step({})])
      await Bus.chain([new Step({})])
    }
    await inSpan('request', async () => {
      await Queue.afterCommit(() => inSpan('transaction', dispatch))
      await Queue.afterCommit(() => dispatch().then(() => Promise.reject(new Error()))).catch(() => {})
    })
    expect(sdk.named('send default').map((span) => sdk.parentOf(span)!.name)).toEqual(
      Array(3).fill('transaction'),
    )
  })

  test('neither a tick nor an untraced job joins the request that started its scheduler or worker', async () => {
    const sdk = useSdk()
    await boot({})
    Schedule.job(new Step({}), { every: '1h', catchUp: '1h' })
    propagation.disable()
    await Step.dispatch({})
    await inSpan('request', async () => {
      await (await Schedule.start()).stop()
      await workOff()
    })
    expect(sdk.named('process default')).toHaveLength(2)
    expect(sdk.spans.map(({ parent }) => parent)).toEqual(Array(5).fill(undefined))
  })

  test('with newTracePerJob there is only the link, and baggage still arrives', async () => {
    let tenant: string | undefined
    const sdk = useSdk()
    await boot({ newTracePerJob: 'true' })
    class Listener {
      static queued = true
      handle() {
        tenant = propagation.getActiveBaggage()?.getEntry('tenant')?.value
      }
    }
    Event.listen('paid', Listener)
    const baggage = propagation.createBaggage({ tenant: { value: 'acme' } })
    await context.with(propagation.setBaggage(context.active(), baggage), () => Event.dispatch('paid', {}))
    await workOff()
    const [[send], [process]] = [sdk.named('send default'), sdk.named('process default')]
    expect(process).toMatchObject({ parent: undefined, links: [send!.spanId] })
    expect([process!.traceId === send!.traceId, tenant]).toEqual([false, 'acme'])
  })
})

test("every service has its span, with no data, and with the conventions' names or our own", async () => {
  const sdk = useSdk()
  await boot({})
  const { origin } = await startServer()
  Event.listen('paid', () => Cache.get(SECRET))
  await inSpan('request', async () => {
    await Event.dispatch('paid', { SECRET })
    await Storage.put(SECRET, SECRET)
    await Notification.route('mail', `${SECRET}@example.com`).notify(new Paid())
    await Http.get(`${origin}/200/${SECRET}`, { query: { SECRET } })
    await Queue.bulk([new Step({ throws: true }), new Step({})])
  })
  await workOff()
  expect(sdk.spans.map((span) => `${sdk.parentOf(span)?.name} > ${span.name}`)).toEqual([
    'event dispatch > cache get',
    'request > event dispatch',
    'request > storage write',
    'notification deliver > mail send',
    'request > notification deliver',
    'request > GET',
    'request > send default',
    'undefined > request',
    'send default > process default',
    'send default > process default',
  ])
  const measured = await sdk.collect()
  expect(Object.keys(measured)).toHaveLength(12)
  expect(JSON.stringify([sdk.spans, measured])).not.toContain(SECRET)
  const names = [...Object.keys(measured), ...sdk.spans.flatMap(({ attributes }) => Object.keys(attributes))]
  const known: unknown[] = Object.values(conventions)
  expect(names.filter((name) => !name.startsWith('facade.') && !known.includes(name))).toEqual([])
})

test('outside a trace the cache makes no spans, and its hit rate is counted, by an SDK that starts late', async () => {
  await boot({})
  await Cache.get('before')
  const sdk = useSdk()
  for (const _ of [1, 2, 3]) await Cache.remember('a', 60, () => 1)
  expect(sdk.spans).toEqual([])
  expect((await sdk.collect())['facade.cache.reads']).toMatchObject([
    { value: 1, attributes: { 'facade.cache.hit': false, 'facade.cache.store': 'memory' } },
    { value: 2, attributes: { 'facade.cache.hit': true } },
  ])
})

describe('Http', () => {
  test('a status of 400 or more is an error', async () => {
    const sdk = useSdk()
    await boot({})
    const { origin, port, received } = await startServer()
    await Http.get(`${origin}/404`, { throwOnError: false })
    expect(sdk.spans).toMatchObject([
      { name: 'GET', kind: SpanKind.CLIENT, status: { code: SpanStatusCode.ERROR } },
    ])
    expect(sdk.spans[0]!.attributes).toEqual({
      'http.request.method': 'GET',
      'http.response.status_code': 404,
      'error.type': '404',
      'server.address': '127.0.0.1',
      'server.port': port,
      'url.scheme': 'http',
      'url.full': `${origin}/REDACTED`,
    })
    expect(received[0]).not.toHaveProperty('traceparent')
  })

  test('each retry and redirect counts as a resend, and no metric has that or the URL', async () => {
    const sdk = useSdk()
    await boot({})
    const { origin } = await startServer()
    const options = { query: { to: `/503/${SECRET}` }, tries: 2, backoff: 0, throwOnError: false }
    await Http.get(origin.replace('//', `//ada:${SECRET}@`), options)
    await Http.get(`${origin}/200`)
    const counts = sdk.spans.map(({ attributes }) => attributes['http.request.resend_count'])
    expect(counts).toEqual([undefined, 1, 2, 3, undefined])
    expect(JSON.stringify(sdk.spans)).not.toContain(SECRET)
    expect(JSON.stringify(await sdk.collect())).not.toMatch(/resend_count|url\.full/)
  })

  test("traceparent goes to the listed origins only, follows no redirect, and replaces no caller's", async () => {
    const sdk = useSdk()
    const [ours, theirs] = await Promise.all([startServer(), startServer()])
    await boot({ propagateTo: ` ${ours.origin}/, ` })
    await Http.get(ours.origin, { query: { to: `${theirs.origin}/200` }, headers: { 'x-own': '1' } })
    await Http.get(`${ours.origin}/200`, { headers: { TraceParent: 'own' } })
    const { traceId, spanId } = sdk.spans[0]!
    expect(ours.received).toMatchObject([
      { traceparent: `00-${traceId}-${spanId}-01`, 'x-own': '1' },
      { traceparent: 'own' },
    ])
    expect(theirs.received.map(({ traceparent }) => traceparent)).toEqual([undefined])
  })
})

describe('the provider', () => {
  test('switches spans and metrics off by service, and the trace still reaches a job', async () => {
    const sdk = useSdk()
    const off = { queue: false, storage: 'false' }
    await boot({ spans: { ...off, cache: false }, metrics: off })
    class Listener {
      static queued = true
      handle() {
        return inSpan('own', () => Cache.get('a'))
      }
    }
    Event.listen('paid', Listener)
    await inSpan('request', () => Event.dispatch('paid', {}))
    await workOff()
    expect(sdk.spans.map(({ name }) => name)).toEqual(['event dispatch', 'request', 'own'])
    expect(sdk.parentOf(sdk.spans[2]!)!.name).toBe('event dispatch')
    expect(Object.keys(await sdk.collect())).toEqual([
      'facade.cache.reads',
      'facade.cache.operation.duration',
    ])
    expect(hasSubscribers('tracing:facade:storage:operation:start')).toBe(false)
  })

  test.each([
    'billing.example.com',
    'https://example.com/api',
    'https://*.example.com',
    `https://a:${SECRET}@b`,
  ])('refuses %s in propagateTo', async (origin) => {
    const error = await boot({ propagateTo: [origin] }).catch((thrown) => thrown)
    expect(error.message).toContain('takes origins')
    expect(error.message).not.toContain(SECRET)
  })

  test('warns of a misspelt service', async () => {
    await boot({ spans: { cahce: false } as never })
    Log.assertLogged('warn', /'cahce'.*'cache'/)
  })

  test('records only its own application, once, and unsubscribes at shutdown', async () => {
    const sdk = useSdk()
    const push = (telemetry?: object) => isolate(async () => (await boot(telemetry), Step.dispatch({})))
    const app = await boot({})
    await Promise.all([push({}), push({}), push()])
    expect(sdk.spans).toHaveLength(2)
    await app.shutdown()
    expect(hasSubscribers('tracing:facade:queue:push:start')).toBe(false)
  })

  test.each([0, 1])('a span processor that throws is logged, and breaks no job (hook %i)', async (hook) => {
    const hooks: any[] = []
    hooks[hook] = () => {
      throw new Error('faulty')
    }
    useSdk(...hooks)
    await boot({})
    await Bus.dispatchSync(new Step({}))
    Log.assertLogged('info', 'Step')
    Log.assertLogged('warn', /^Telemetry has lost .*faulty/)
  })

  test('a propagator or a meter that throws loses no span', async () => {
    const sdk = useSdk()
    const fail = () => {
      throw new Error('faulty')
    }
    propagation.disable()
    propagation.setGlobalPropagator({ inject: fail, extract: (given) => given, fields: () => [] })
    metrics.disable()
    metrics.setGlobalMeterProvider({ getMeter: fail })
    await boot({})
    await Bus.dispatchSync(new Step({}))
    expect(sdk.spans.map(({ name }) => name)).toEqual(['process default', 'send default'])
    Log.assertLogged('warn', /^Telemetry has lost .*faulty/)
  })

  test('the shutdown ends the spans of operations that are still under way', async () => {
    const sdk = useSdk()
    const app = await boot({})
    let finish!: () => void
    Event.listen('paid', () => new Promise<void>((resolve) => (finish = resolve)))
    const request = inSpan('request', () => Event.dispatch('paid', {}))
    await app.shutdown()
    expect(sdk.spans).toMatchObject([
      { name: 'event dispatch', attributes: { 'facade.event.name': 'paid', 'facade.unfinished': true } },
    ])
    finish()
    await request
    expect(sdk.spans).toHaveLength(2)
  })

  test('does not subscribe where it has nothing to record or pass on', async () => {
    await boot({ spans: { events: false, http: false }, metrics: { http: false } })
    expect(hasSubscribers('tracing:facade:events:dispatch:start')).toBe(false)
    expect(hasSubscribers('tracing:facade:http:request:start')).toBe(false)
  })

  test('passes the trace on to a listed origin, also with the spans and metrics of Http off', async () => {
    const sdk = useSdk()
    const { origin, received } = await startServer()
    await boot({ spans: { http: false }, metrics: { http: false }, propagateTo: origin })
    await inSpan('request', () => Http.get(`${origin}/200`))
    expect(received[0]!.traceparent).toContain(sdk.named('request')[0]!.spanId)
  })

  test.each(['spans', 'metrics'])('refuses %s: false, which would leave all of them on', async (signal) => {
    await expect(boot({ [signal]: false })).rejects.toThrow('takes a switch for each service')
  })

  test('with no SDK, everything works and nothing is logged', async () => {
    await boot({})
    await Step.dispatch({})
    await workOff()
    expect(Log.logged().map(({ message }) => message)).toEqual(['Step'])
  })
})
