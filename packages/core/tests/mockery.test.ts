import { readFileSync } from 'node:fs'
import { Facade } from '@facade/core'
import { isolate } from '@facade/core/testing'
import { expect, test } from 'vitest'

// Random scenarios, with the answers that Laravel 8.83.26 and Mockery 1.5.1 gave. PHP's null is undefined.
const scenarios = readFileSync(new URL('fixtures/mockery-answers.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line))

type Chain = [string, ...unknown[]][]

const play = (start: any, chain: Chain) =>
  chain.reduce((target, [name, ...args]) => target[name](...args), start)

const asCode = (chain: Chain) =>
  chain.map(([name, ...args]) => `${name}(${JSON.stringify(args).slice(1, -1)})`).join('.')

/** The line of the fixture, the outcome, and the scenario's statements in their order. */
function titleOf({ mode, expect: expectations, calls, check, passes }: any, index: number) {
  const statements = [...expectations, ...calls.map((call: Chain[0]) => [call]), ...check].map(asCode)
  return `line ${index + 1}, a ${mode} ${passes ? 'passes' : 'fails'}: ${statements.join('; ') || 'no calls'}`
}

const cases = scenarios.map((scenario, index) => [titleOf(scenario, index), scenario])

test.each(cases)('%s', async (_, { mode, expect: expectations, calls, check, passes, returns }) => {
  const Service: any = Facade.of({
    get: (key: string) => `real get ${key}`,
    put: (key: string, value: number) => `real put ${key} ${value}`,
  })
  const outcome = isolate(() => {
    if (mode !== 'mock') Service[mode]()
    for (const chain of expectations) play(Service, chain)
    const results = calls.map((call: Chain[0]) => play(Service, [call]) ?? null)
    for (const chain of check) play(Service, chain)
    return results
  })
  if (passes) await expect(outcome).resolves.toEqual(returns)
  else await expect(outcome).rejects.toMatchObject({ code: 'ERR_ASSERTION' })
})
