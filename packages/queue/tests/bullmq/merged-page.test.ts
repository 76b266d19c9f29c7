import fc from 'fast-check'
import { expect, test } from 'vitest'
import { mergedPage } from '../../src/drivers/bullmq/merged-page.ts'

const readerOf = (items) => async (start, count) => items.slice(start, start + count)

test('a page is that of all lists sorted as one', async () => {
  const times = fc.array(fc.array(fc.nat(40), { maxLength: 150, size: 'max' }), { maxLength: 4 })
  await fc.assert(
    fc.asyncProperty(times, fc.nat(300), fc.integer({ min: 1, max: 20 }), async (times, offset, limit) => {
      const lists = times.map((each, list) =>
        each.toSorted((a, b) => b - a).map((time, at) => ({ time, list, at })),
      )
      const whole = lists.flat().sort((a, b) => b.time - a.time)
      const page = await mergedPage(lists.map(readerOf), ({ time }) => time, offset, limit)
      expect(page).toEqual(whole.slice(offset, offset + limit))
    }),
    { seed: 1, numRuns: 300 },
  )
})

test('a late page reads few of the items before it', async () => {
  let read = 0
  const list = async (start, count) => Array.from({ length: count }, (_, at) => (read++, -start - at))
  expect(await mergedPage([list, list], (time) => time, 100_000, 2)).toEqual([-50_000, -50_000])
  expect(read).toBeLessThan(200)
})
