// The real payment driver, with only the network faked. These tests all fake one URL, at the same time.

import { Http } from '@facade/http'
import { beforeEach, expect, test } from 'vitest'
import { createShop } from '../src/app.ts'
import { Payments } from '../src/payments/facade.ts'
import { Refusal } from '../src/refusal.ts'

const PAYMENTS_URL = 'https://payments.example.com/v1'
const CHARGES = `POST ${PAYMENTS_URL}/charges`

beforeEach(async () => {
  await createShop({ PAYMENTS_URL, PAYMENTS_KEY: 'test-key' })
})

test.concurrent('a charge is posted with the key, and gives its id', async () => {
  Http.fake({ [CHARGES]: { status: 201, json: { id: 'ch_7' } } })

  expect(await Payments.charge('ada@example.com', 1800)).toBe('ch_7')

  Http.assertSent(
    CHARGES,
    ({ json, headers }) => json.cents === 1800 && headers.authorization === 'Bearer test-key',
  )
})

test.concurrent('a declined card is a refusal, and is not tried again', async () => {
  Http.fake({ [CHARGES]: { status: 402 } })

  await expect(Payments.charge('ada@example.com', 1800)).rejects.toThrow(Refusal)

  Http.assertSentCount(1)
})

test.concurrent('an outage is tried again, with one idempotency key', async () => {
  Http.fake({ [CHARGES]: [{ error: 'timeout' }, { status: 503 }, { json: { id: 'ch_8' } }] })

  expect(await Payments.charge('ada@example.com', 1800)).toBe('ch_8')

  const keys = Http.sent().map(({ headers }) => headers['idempotency-key'])
  expect(keys).toEqual([expect.any(String), keys[0], keys[0]])
})

test.concurrent("an outage that lasts is an error, and not the customer's fault", async () => {
  Http.fake({ [CHARGES]: { error: 'connection' } })

  await expect(Payments.charge('ada@example.com', 1800)).rejects.toMatchObject({ code: 'E_HTTP_UNAVAILABLE' })

  Http.assertSent(CHARGES, 3)
})
