// A test whose title has "must fail with X" is expected to, with X in its message. All others must pass.
// A subject that starts with "real" must reach the SMTP server, and no other may.

import { Config } from '@facade/core'
import { travelTo } from '@facade/core/testing'
import { Mail } from '@facade/mail'
import { boot } from './shop.mjs'
import { EXACT, OWNED_BY_THE_FIRST, OWNERLESS } from './ways.mjs'

const FAKING = { ada: 2031, bob: 2032 }

/** Resolves once it has been called so many times. */
function barrier(count) {
  const { promise, resolve } = Promise.withResolvers()
  return () => (--count === 0 && resolve(), promise)
}

export function defineTable({ describe, test, beforeAll, afterAll, expect }) {
  function defineCell(way, setUp, { isConcurrent, failure }) {
    const cell = `${way}, ${isConcurrent ? 'concurrent' : 'sequential'}`
    describe(cell, () => {
      const endings = []
      let reach
      beforeAll(async () => {
        await boot()
        reach = await setUp((end) => endings.push(end))
      })
      afterAll(() => Promise.all(endings.map((end) => end())))

      const count = isConcurrent ? (failure ? 2 : 3) : 1
      const [started, reached] = [barrier(count), barrier(count)]
      const reachTogether = (subject) =>
        started()
          .then(() => reach(subject))
          .then(reached)
      const define = isConcurrent ? test.concurrent : test

      for (const [owner, year] of Object.entries(FAKING)) {
        define(`${owner} ${failure ? `must fail with ${failure}` : 'sees only their own mail'}`, async () => {
          Mail.fake()
          travelTo(`${year}-06-01`)
          Config.set('shop.owner', owner)
          await reachTogether(`${owner}: ${cell}`)
          if (failure) return Mail.assertNothingSent()
          const sent = Mail.sent().map(({ rendered }) => [rendered.subject, rendered.text])
          expect(sent).toEqual([[`${owner}: ${cell}`, `${year} ${owner}`]])
        })
      }
      if (!failure) define(`sends real: ${cell}`, () => reachTogether(`real: ${cell}`))
    })
  }

  for (const [way, setUp] of Object.entries({ ...EXACT, ...OWNERLESS, ...OWNED_BY_THE_FIRST })) {
    defineCell(way, setUp, { isConcurrent: false })
    if (way in EXACT) defineCell(way, setUp, { isConcurrent: true })
    if (way in OWNERLESS) defineCell(way, setUp, { isConcurrent: true, failure: 'belongs to no test' })
  }

  for (const [way, setUp] of Object.entries(OWNED_BY_THE_FIRST ?? {})) {
    describe(`${way}, concurrent`, () => {
      const reach = setUp((end) => afterAll(end))
      const [opened, done] = [barrier(2), barrier(2)]
      const subjects = () => Mail.sent().map(({ rendered }) => rendered.subject)
      beforeAll(boot)

      test.concurrent("the first test also gets the second one's mail, as the manual says", async () => {
        Mail.fake()
        await reach('first').then(opened).then(done)
        expect(subjects()).toEqual(['first', 'second'])
      })
      test.concurrent('the second test gets none, and no error', async () => {
        Mail.fake()
        await opened()
        await reach('second').then(done)
        expect(subjects()).toEqual([])
      })
    })
  }
}
