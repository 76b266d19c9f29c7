// Each transport and the provider's own SDK send the same mail to one server on loopback.

import { SendEmailCommand, SESv2Client } from '@aws-sdk/client-sesv2'
import { Mail } from '@facade/mail'
import { MailService } from '@sendgrid/mail'
import Mailgun from 'mailgun.js'
import { createTransport } from 'nodemailer'
import { ServerClient } from 'postmark'
import { Resend } from 'resend'
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { ADA, BOB, EVE, FROM } from '../helpers.ts'
import { bootProvider, DOMAIN, KEY, SES } from './providers.ts'

const ID = '<order-7@example.com>'
const INVITE = 'BEGIN:VCALENDAR\r\nMETHOD:REQUEST\r\nEND:VCALENDAR\r\n'
const PDF = Buffer.from([0, 255, 13, 10])
const PNG = Buffer.from([137, 80, 78, 71])
const base64 = (content) => Buffer.from(content).toString('base64')

const CONTENT = { subject: 'Grüße', text: 'Hello', html: '<img src="cid:logo">' }
const HEADERS = { 'Message-ID': ID, 'In-Reply-To': '<1@example.com>', 'X-Order': '7' }
const MAIL = {
  ...CONTENT,
  from: `The Shop <${FROM}>`,
  to: { name: 'Zoë', address: ADA },
  cc: BOB,
  bcc: EVE,
  replyTo: ['help@example.com', 'Sales <sales@example.com>'],
  messageId: ID,
  inReplyTo: '<1@example.com>',
  headers: { 'X-Order': '7' },
  attachments: [
    { filename: 'invoice.pdf', content: PDF },
    { filename: 'logo.png', content: PNG, cid: 'logo' },
  ],
}

// The SDKs on axios would follow a proxy from the environment.
beforeEach(() => {
  vi.stubEnv('no_proxy', '*')
  return () => vi.unstubAllEnvs()
})

async function sendBoth(name, mail, sendOfficially, options) {
  const server = await bootProvider(name, [], options)
  const { serverMessageId } = await Mail.raw(mail)
  const officialId = await sendOfficially(server.url)
  expect([serverMessageId, officialId]).toEqual(['id-1', 'id-2'])
  return server
}

function expectSameRequests({ requests }, keyHeader) {
  const [ours, theirs] = requests.map(({ method, url, headers, json }) => ({
    method,
    url,
    key: headers[keyHeader],
    json,
  }))
  expect(ours).toEqual(theirs)
}

/** Boundaries and dates differ between two MIME messages, so they are compared as they are read. */
function expectSameMime({ requests, copies }) {
  const [ours, theirs] = copies.map(({ headers, attachments, ...mail }, index) => ({
    ...mail,
    date: undefined,
    headerLines: undefined,
    request: [requests[index].method, requests[index].url],
    headers: Object.keys(headers).toSorted(),
    attachments: attachments.map(({ filename, contentType, cid, content }) => [
      filename,
      contentType,
      cid,
      content,
    ]),
  }))
  expect(ours).toEqual(theirs)
}

test('Resend', async () => {
  const server = await sendBoth('Resend', { ...MAIL, icalEvent: INVITE }, async (baseUrl) => {
    const { data } = await new Resend(KEY, { baseUrl }).emails.send({
      ...CONTENT,
      from: MAIL.from,
      to: [`Zoë <${ADA}>`],
      cc: [BOB],
      bcc: [EVE],
      replyTo: MAIL.replyTo,
      headers: HEADERS,
      attachments: [
        { filename: 'invoice.pdf', content: base64(PDF), contentType: 'application/pdf' },
        { filename: 'logo.png', content: base64(PNG), contentType: 'image/png', contentId: 'logo' },
        {
          filename: 'invite.ics',
          content: base64(INVITE),
          contentType: 'text/calendar; charset=utf-8; method=REQUEST',
        },
      ],
    })
    return data.id
  })
  expectSameRequests(server, 'authorization')
})

test('Postmark', async () => {
  const headers = {
    ...MAIL.headers,
    'X-PM-Tag': 'order',
    'X-PM-Metadata-userId': '7',
    'X-PM-TrackOpens': 'false',
  }
  const sendOfficially = async (url) => {
    const client = new ServerClient(KEY, { requestHost: new URL(url).host, useHttps: false })
    const { MessageID } = await client.sendEmail({
      From: MAIL.from,
      To: `Zoë <${ADA}>`,
      Cc: BOB,
      Bcc: EVE,
      ReplyTo: MAIL.replyTo.join(', '),
      Subject: CONTENT.subject,
      TextBody: CONTENT.text,
      HtmlBody: CONTENT.html,
      MessageStream: 'orders',
      Tag: 'order',
      Metadata: { userId: '7' },
      TrackOpens: false,
      Headers: Object.entries({ 'Message-ID': ID, 'X-PM-KeepID': 'true', ...HEADERS }).map(
        ([Name, Value]) => ({
          Name,
          Value,
        }),
      ),
      Attachments: [
        { Name: 'invoice.pdf', Content: base64(PDF), ContentType: 'application/pdf' },
        { Name: 'logo.png', Content: base64(PNG), ContentType: 'image/png', ContentID: 'cid:logo' },
      ],
    })
    return MessageID
  }
  const server = await sendBoth('Postmark', { ...MAIL, headers }, sendOfficially, { messageStream: 'orders' })
  expectSameRequests(server, 'x-postmark-server-token')
})

test.each([
  [
    MAIL.replyTo,
    { replyToList: [{ email: 'help@example.com' }, { email: 'sales@example.com', name: 'Sales' }] },
  ],
  ['help@example.com', { replyTo: 'help@example.com' }],
])('SendGrid, with replies to %s', async (replyTo, officialReplyTo) => {
  const server = await sendBoth('SendGrid', { ...MAIL, replyTo }, async (url) => {
    const service = new MailService()
    // In this order, as setting the key resets the URL.
    service.setApiKey(KEY)
    service.client.setDefaultRequest('baseUrl', url)
    const [response] = await service.send({
      ...CONTENT,
      ...officialReplyTo,
      from: MAIL.from,
      to: `Zoë <${ADA}>`,
      cc: BOB,
      bcc: EVE,
      headers: HEADERS,
      attachments: [
        { filename: 'invoice.pdf', content: base64(PDF), type: 'application/pdf', disposition: 'attachment' },
        {
          filename: 'logo.png',
          content: base64(PNG),
          type: 'image/png',
          disposition: 'inline',
          content_id: 'logo',
        },
      ],
    })
    return response.headers['x-message-id']
  })
  expectSameRequests(server, 'authorization')
})

test('Mailgun, with the MIME that nodemailer writes', async () => {
  const server = await sendBoth('Mailgun', MAIL, async (url) => {
    const { bcc: _, ...shown } = MAIL
    const { message } = await createTransport({ streamTransport: true, buffer: true }).sendMail(shown)
    const client = new Mailgun(FormData).client({ username: 'api', key: KEY, url })
    const { id } = await client.messages.create(DOMAIN, { to: [ADA, BOB, EVE], message })
    return id.slice(1, -1)
  })
  expectSameMime(server)
  expect(server.requests[0].headers.authorization).toBe(server.requests[1].headers.authorization)
})

test("SES, through the SDK as nodemailer's transport calls it", async () => {
  const server = await sendBoth('SES', MAIL, async (endpoint) => {
    const sesClient = new SESv2Client({ ...structuredClone(SES), endpoint })
    onTestFinished(() => sesClient.destroy())
    return (await createTransport({ SES: { sesClient, SendEmailCommand } }).sendMail(MAIL)).response
  })
  expectSameMime(server)
  const [ours, theirs] = server.requests.map(({ json }) => ({ ...json, Content: Object.keys(json.Content) }))
  expect(ours).toEqual(theirs)
})
