import { Event } from '@facade/events'
import { foreign, lazy, thenables } from 'test-servers'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { bootEvents } from './helpers.ts'

beforeEach(async () => {
  await bootEvents()
})

describe.each(thenables)('%s', (_, defer) => {
  test("is awaited as a listener's answer", async () => {
    const later = vi.fn()
    Event.listen('paid', () => defer(() => false))
    Event.listen('paid', later)
    await Event.dispatch('paid')
    expect(later).not.toHaveBeenCalled()
  })
})

test.each([
  [
    'a query',
    Object.assign(
      new (class Query {})(),
      lazy(() => 1),
    ),
  ],
  ['a promise of another realm', foreign(() => 1)],
])('%s that was not awaited is no event', async (_, event) => {
  await expect(Event.dispatch(event)).rejects.toMatchObject({ code: 'E_ARGUMENT_INVALID' })
})
