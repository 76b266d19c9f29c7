import { readFileSync } from 'node:fs'
import { Cache, CacheServiceProvider, type CacheConfig } from '@facade/cache'
import { createApp } from '@facade/core'
import { loggerKey } from '@facade/core/support'
import { instance } from '@facade/core/testing'
import { expect, vi } from 'vitest'

export function bootCache(stores?: CacheConfig['stores']) {
  const cache = { default: stores && Object.keys(stores)[0], stores }
  return createApp({ providers: [CacheServiceProvider], config: { cache } })
}

export const captureLog = () => instance(loggerKey, { log: vi.fn() }).log

/** Random sequences of calls, with the answers that Laravel 8.83.26 gave. PHP's null is undefined. */
const laravelSequences = readFileSync(new URL('fixtures/laravel-answers.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line))

/** The sequences as rows for `test.each`. A title has the line of the fixture and its first calls. */
export const laravelCases = laravelSequences.map(({ steps }, index): [title: string, steps: any[]] => {
  const firstCalls = steps
    .slice(0, 3)
    .map(({ call: [method, ...args] }: any) => `${method}(${JSON.stringify(args).slice(1, -1)})`)
  return [`the ${steps.length} calls on line ${index + 1}: ${firstCalls.join(', ')}, …`, steps]
})

export async function playSequence(steps: any[], passSeconds: (seconds: number) => unknown) {
  for (const step of steps) {
    const [method, ...args] = step.call
    if (method.startsWith('remember'))
      args.push(
        (
          (value) => () =>
            value
        )(args.pop()),
      )
    const result = await (method === 'travel' ? passSeconds(args[0]) : (Cache as any)[method](...args))
    const asPhp = JSON.parse(JSON.stringify([result], (_, value) => value ?? null))[0]
    if ('returns' in step) expect(asPhp, JSON.stringify(step.call)).toEqual(step.returns)
  }
}
