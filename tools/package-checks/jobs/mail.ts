import assert from 'node:assert/strict'
import { once } from 'node:events'
import { mkdtempSync, readdirSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { createApp } from '@facade/core'
import { fileTransport, Mail, MailServiceProvider, markdown } from '@facade/mail'
import { mailgunTransport } from '@facade/mail/mailgun'
import { mailPreview, openInbox, previewTransport } from '@facade/mail/preview'
import { sesTransport } from '@facade/mail/ses'
import { smtpTransport } from '@facade/mail/smtp'

async function main() {
  const directory = mkdtempSync('mail-')
  const mailers = {
    file: fileTransport({ directory }),
    preview: previewTransport({ directory }),
    smtp: smtpTransport({ url: 'smtp://127.0.0.1:1' }),
  }
  const app = await createApp({
    providers: [MailServiceProvider],
    config: { mail: { default: 'file', from: 'shop@example.com', mailers } },
  })
  const mail = { to: 'ada@example.com', subject: 'Hello', markdown: markdown`**${'<Ada>'}**` }
  await Mail.raw(mail)
  const written = readdirSync(directory).find((file) => file.endsWith('.eml'))!
  assert.match(readFileSync(join(directory, written), 'utf8'), /^Subject: Hello\r$[^]*<Ada>/m)
  await assert.rejects(Mail.mailer('smtp').raw(mail), { code: 'E_MAIL_UNAVAILABLE' })
  await Mail.mailer('preview').raw(mail)
  const preview = mailPreview({ directory, enabled: true })
  assert.match(await (await preview(new Request('http://localhost/'))).text(), /<style>[^]+<script/)
  assert.match(await (await preview(new Request('http://localhost/?list'))).text(), /"subject":"Hello"/)
  const kept = await openInbox(directory).waitFor({ to: mail.to })
  kept.assertSeeInHtml('<Ada>')

  const api = createServer((request, response) =>
    request.resume().on('end', () => response.end('{"id":"7"}')),
  )
  await once(api.listen(0, '127.0.0.1'), 'listening')
  const url = `http://127.0.0.1:${(api.address() as AddressInfo).port}`
  const mailgun = Mail.build(mailgunTransport({ apiKey: 'key', domain: 'example.com', baseUrl: url }))
  assert.equal((await mailgun.raw(mail)).serverMessageId, '7')
  const credentials = { accessKeyId: 'id', secretAccessKey: 'key' }
  const ses = Mail.build(sesTransport({ region: 'eu-west-1', endpoint: url, credentials }))
  await assert.rejects(ses.raw(mail), /npm install @aws-sdk\/client-sesv2/)
  api.close().closeAllConnections()
  await app.shutdown()
  console.log('done')
}
void main()
