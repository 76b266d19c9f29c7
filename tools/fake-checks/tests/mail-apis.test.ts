import { createApp } from '@facade/core'
import { Http } from '@facade/http'
import { Mail, MailServiceProvider } from '@facade/mail'
import { resendTransport } from '@facade/mail/resend'
import { expect, test } from 'vitest'

test("Http.fake() answers a mail provider's API", async () => {
  const baseUrl = 'http://127.0.0.1:2'
  const mailers = { resend: resendTransport({ apiKey: 'key', baseUrl }) }
  await createApp({
    providers: [MailServiceProvider],
    config: { mail: { from: 'shop@example.com', mailers } },
  })
  const send = () => Mail.raw({ to: 'ada@example.com', text: 'Hello' })

  Http.fake({ [`POST ${baseUrl}/emails`]: { json: { id: 'abc' } } })
  expect(await send()).toMatchObject({ serverMessageId: 'abc' })
  Http.stub({ [`POST ${baseUrl}/emails`]: { status: 429, headers: { 'retry-after': '60' } } })
  await expect(send()).rejects.toMatchObject({ code: 'E_MAIL_REFUSED', retryAfter: 60 })
})
