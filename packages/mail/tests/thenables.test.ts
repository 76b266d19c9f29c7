import { createApp } from '@facade/core'
import { Mail, MailServiceProvider, nodemailerTransport, type MailConfig } from '@facade/mail'
import { thenables } from 'test-servers'
import { describe, expect, test } from 'vitest'

async function sendThrough(mailers: MailConfig['mailers']) {
  await createApp({
    providers: [MailServiceProvider],
    config: { mail: { from: 'shop@example.com', mailers } },
  })
  return Mail.raw({ to: ['ada@example.com', 'bob@example.com'], subject: 'Hi', text: 'Hello' })
}

describe.each(thenables)('%s', (_, defer) => {
  test("is awaited as a transport's result, whose refusals may be rows with getters", async () => {
    const refusal = Object.create({ address: 'bob@example.com', retryable: true, reason: 'full' })
    const { refusals } = await sendThrough({
      own: () => ({ send: () => defer(() => ({ refusals: [refusal] })) }),
    })
    expect(refusals).toEqual([{ address: 'bob@example.com', retryable: true, reason: 'full' }])
  })

  test("is awaited as a nodemailer transporter's result", async () => {
    const own = nodemailerTransport({ sendMail: () => defer(() => ({ rejected: ['bob@example.com'] })) })
    expect((await sendThrough({ own })).accepted).toEqual(['ada@example.com'])
  })
})
