import assert from 'node:assert/strict'
import type { Application, DriverFactory } from '@facade/core'
import type { RawMailFields } from '../compose/mailable.ts'
import type { MailTransport, RenderedMessage } from '../contract.ts'
import { Mail } from '../facade.ts'

/**
 * A mail as it arrived. `recipients` are those to whom it was delivered, an address without a name has no `name`,
 * and header names are in lower case.
 */
export type ReceivedMail = Omit<RenderedMessage, 'messageId' | 'date' | 'returnPath' | 'bcc'>

export type Check = (tools: {
  app: Application
  transport: DriverFactory<MailTransport>
  arrived: (sent: { messageId: string }) => Promise<ReceivedMail>
  copiesOf: (sent: { messageId: string }) => Promise<readonly ReceivedMail[]>
  requiresTo: boolean
}) => Promise<void>

const ADA = 'ada@example.com'
const BOB = 'bob@example.com'
const EVE = 'eve@example.com'
const ALL_BYTES = Uint8Array.from({ length: 256 }, (_, byte) => byte)

const send = (fields: RawMailFields = {}) => Mail.raw({ to: ADA, subject: 'Hello', text: 'Hello', ...fields })
/** Transports may change line ends, and add one at the end. */
const lines = (text: string | undefined) => text?.replaceAll('\r\n', '\n').trimEnd()

export const deliveryCases: Record<string, Check> = {
  async 'delivers the addresses, the subject, the headers and both bodies'({ arrived }) {
    const to = [{ address: ADA, name: 'Lovelace, "Ada"' }]
    const result = await send({
      to,
      cc: BOB,
      replyTo: EVE,
      html: '<p>Hello</p>',
      headers: { 'X-Order': '7' },
    })
    assert.deepEqual([result.accepted, result.rejected], [[ADA, BOB], []])
    const mail = await arrived(result)
    assert.deepEqual(mail.recipients.toSorted(), [ADA, BOB])
    assert.deepEqual(mail.from, { address: 'shop@example.com', name: 'Shop' })
    assert.deepEqual([mail.to, mail.cc, mail.replyTo], [to, [{ address: BOB }], [{ address: EVE }]])
    assert.deepEqual([mail.subject, mail.headers['x-order']], ['Hello', '7'])
    assert.deepEqual([lines(mail.html), lines(mail.text)], ['<p>Hello</p>', 'Hello'])
  },

  async 'delivers to bcc, and never shows it'({ arrived, requiresTo }) {
    for (const to of requiresTo ? [[ADA]] : [[ADA], []]) {
      const { recipients, ...shown } = await arrived(await send({ to, bcc: EVE }))
      assert.deepEqual(recipients.toSorted(), [...to, EVE])
      assert.ok(!JSON.stringify(shown).includes(EVE), 'The blind copy is visible in the mail.')
    }
  },

  async 'delivers a mail that has only bcc, and shows none of its readers to another'({ copiesOf }) {
    const bcc = [BOB, EVE]
    // An API that needs a `to` may address a copy to each reader.
    const copies = await copiesOf(await send({ to: [], bcc }))
    assert.deepEqual(copies.flatMap(({ recipients }) => recipients).toSorted(), bcc)
    for (const { recipients, ...shown } of copies) {
      const hidden = bcc.filter((address) => recipients.some((reader) => reader !== address))
      for (const address of hidden)
        assert.ok(!JSON.stringify(shown).includes(address), 'A blind copy is visible to another reader.')
    }
  },

  async 'delivers only to `recipients`, as the retry of a partly refused mail needs'({
    app,
    transport,
    arrived,
  }) {
    const message: RenderedMessage = {
      messageId: `<${crypto.randomUUID()}@example.com>`,
      date: new Date(),
      recipients: [BOB],
      returnPath: 'shop@example.com',
      from: { address: 'shop@example.com' },
      to: [{ address: ADA }, { address: BOB }],
      cc: [],
      bcc: [{ address: EVE }],
      replyTo: [],
      subject: 'Hello',
      headers: {},
      html: undefined,
      text: 'Hello',
      attachments: [],
    }
    const driver = transport({ app, name: 'transport' })
    app.terminating(() => driver.close?.())
    await driver.send(message, {})
    assert.deepEqual((await arrived(message)).recipients, [BOB])
  },

  async 'keeps subjects, names and text in any script'({ arrived }) {
    for (const text of ['Grüße, Zoë', 'ご注文は発送されました'.repeat(8), 'تم شحن طلبك', 'Заказ № 7 📦']) {
      const mail = await arrived(await send({ to: { email: ADA, name: text }, subject: text, text }))
      assert.deepEqual([mail.subject, mail.to[0]?.name, lines(mail.text)], [text, text, text])
    }
  },

  async 'keeps long lines, and lines that start with a dot'({ arrived }) {
    const text = `one\n.\n..two\n.\nMAIL FROM:<${EVE}>\n${'long'.repeat(1000)}`
    assert.equal(lines((await arrived(await send({ text }))).text), text)
  },

  async 'lets no name, subject or header add a header or a recipient'({ arrived }) {
    const text = `x\r\nBcc: ${EVE}\r\nX-Added: 1`
    const to = { email: ADA, name: `" <${EVE}>, "${text}` }
    const mail = await arrived(await send({ to, subject: text, headers: { 'X-Note': text } }))
    assert.deepEqual([mail.recipients, mail.to.map(({ address }) => address)], [[ADA], [ADA]])
    assert.deepEqual([mail.headers.bcc, mail.headers['x-added']], [undefined, undefined])
  },

  async 'delivers attachments byte for byte, with their names and types'({ arrived }) {
    const attachments = [
      { filename: '請求書 "7".pdf', contentType: 'application/pdf', content: Buffer.from(ALL_BYTES) },
      { filename: 'lines.csv', contentType: 'text/csv', content: Buffer.from('a\nb\r\nc\r') },
      { filename: 'empty.bin', contentType: 'application/octet-stream', content: Buffer.alloc(0) },
    ]
    const mail = await arrived(await send({ attachments }))
    assert.deepEqual(
      mail.attachments.map(({ filename, contentType, content }) => ({
        filename,
        contentType,
        content: Buffer.from(content),
      })),
      attachments,
    )
  },

  async 'delivers an inline image under its cid'({ arrived }) {
    const logo = { filename: 'logo.png', content: ALL_BYTES, cid: 'logo' }
    const mail = await arrived(await send({ html: '<img src="cid:logo">', attachments: [logo] }))
    assert.equal(lines(mail.html), '<img src="cid:logo">')
    assert.deepEqual(
      mail.attachments.map(({ cid, contentType }) => [cid, contentType]),
      [['logo', 'image/png']],
    )
  },

  async 'delivers the headers of a thread and a priority, and a repeated one'({ arrived }) {
    const [first, second] = ['<1@example.com>', '<2@example.com>']
    const { headers } = await arrived(
      await send({
        inReplyTo: second,
        references: [first, second],
        priority: 'high',
        headers: { 'X-Tag': ['sale', 'sale'] },
      }),
    )
    assert.deepEqual(
      [headers['in-reply-to'], headers.references, headers.importance],
      [second, `${first} ${second}`, 'High'],
    )
    // Each value in a line of its own is best, and all in one will do.
    assert.match(headers['x-tag'] ?? '', /^sale(?:, ?sale)?$/)
  },

  async 'delivers a calendar invite'({ arrived }) {
    const icalEvent = 'BEGIN:VCALENDAR\r\nMETHOD:REQUEST\r\nX-NAME:Grüße\r\nEND:VCALENDAR\r\n'
    const { attachments } = await arrived(await send({ icalEvent }))
    const file = attachments.find(({ filename }) => filename === 'invite.ics')
    assert.equal(file && Buffer.from(file.content).toString(), icalEvent)
  },

  async 'delivers each of many concurrent mails once'({ arrived }) {
    const results = await Promise.all(
      Array.from({ length: 20 }, (_, index) => send({ subject: `Mail ${index}` })),
    )
    for (const [index, result] of results.entries())
      assert.equal((await arrived(result)).subject, `Mail ${index}`)
  },

  async 'is healthy, and finishes mail that is under way at shutdown'({ app, arrived }) {
    assert.equal((await app.health()).ok, true)
    const [result] = await Promise.all([send(), app.shutdown()])
    await arrived(result)
  },
}

export function refusalCases(refuses: { permanently: string; temporarily: string }): Record<string, Check> {
  const { permanently, temporarily } = refuses
  return {
    async 'reports who was refused, and delivers to the others'({ arrived }) {
      const result = await send({ to: [permanently, ADA, temporarily] })
      assert.deepEqual([result.accepted, result.rejected], [[ADA], [permanently, temporarily]])
      assert.deepEqual(
        result.refusals.map(({ retryable }) => retryable),
        [false, true],
      )
      assert.deepEqual((await arrived(result)).recipients, [ADA])
    },

    async 'throws if everyone is refused, says whether a retry could help, and goes on working'({ arrived }) {
      await assert.rejects(send({ to: permanently }), { code: 'E_MAIL_REFUSED', retryable: false })
      await assert.rejects(send({ to: temporarily }), { code: 'E_MAIL_REFUSED', retryable: true })
      await assert.rejects(send({ to: [temporarily, permanently] }), {
        code: 'E_MAIL_REFUSED',
        retryable: true,
      })
      await arrived(await send())
    },
  }
}
