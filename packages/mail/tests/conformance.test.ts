import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { failoverTransport, fileTransport, nodemailerTransport } from '@facade/mail'
import { mailConformance } from '@facade/mail/conformance'
import { smtpTransport } from '@facade/mail/smtp'
import { simpleParser } from 'mailparser'
import { createTransport } from 'nodemailer'
import { freePort, startSmtp } from 'test-servers'
import { afterAll, describe, expect, test } from 'vitest'
import { captureLog, onRcptTo, toReceived } from './helpers.ts'

const server = await startSmtp({ onRcptTo })
const directory = mkdtempSync(join(tmpdir(), 'facade-mail-'))
afterAll(async () => {
  await server.stop()
  rmSync(directory, { recursive: true })
})

const overSmtp = {
  refuses: { permanently: 'gone@example.com', temporarily: 'busy@example.com' },
  received: (id) =>
    server.messages
      .filter(({ parsed }) => parsed.messageId === id)
      .map(({ envelope, parsed }) => toReceived(envelope.to, parsed)),
}

async function receivedInFiles(id) {
  const received = []
  for (const name of readdirSync(directory).filter((name) => name.endsWith('.json'))) {
    const { message } = JSON.parse(readFileSync(join(directory, name), 'utf8'))
    if (message.messageId !== id) continue
    const source = readFileSync(join(directory, name.replace('.json', '.eml')))
    received.push(toReceived(message.recipients, await simpleParser(source, { keepCidLinks: true })))
  }
  return received
}

const smtp = smtpTransport({ url: server.url })
const down = smtpTransport({ host: '127.0.0.1', port: await freePort() })

describe.each([
  ['smtp', smtp, overSmtp],
  ['nodemailer', nodemailerTransport(createTransport(server.url)), overSmtp],
  ['failover', failoverTransport([smtp, smtp]), overSmtp],
  ['failover from a server that is down', failoverTransport([down, smtp]), { received: overSmtp.received }],
  ['file', fileTransport({ directory }), { received: receivedInFiles }],
])('%s', (_, transport, options) => {
  for (const { name, run } of mailConformance(transport, options)) test(name, () => (captureLog(), run()))
})

test.each([
  ['drops attachments', (message) => ({ ...message, attachments: [] }), 3],
  ['drops headers', (message) => ({ ...message, headers: {} }), 2],
  ['shows bcc', (message) => ({ ...message, cc: [...message.cc, ...message.bcc] }), 2],
  [
    'turns a lone bcc into `to`',
    (m) => (m.recipients.length === 1 ? { ...m, to: [...m.to, ...m.bcc] } : m),
    1,
  ],
  [
    'ignores `recipients`',
    (m) => ({ ...m, recipients: [...m.to, ...m.cc, ...m.bcc].map((to) => to.address) }),
    1,
  ],
])('the suite fails a transport that %s', async (_, alter, failures) => {
  const faulty = (context) => {
    const transport = smtp(context)
    return { ...transport, send: (message, sending) => transport.send(alter(message), sending) }
  }
  const errors = []
  for (const { run } of mailConformance(faulty, overSmtp))
    await run().catch((error) => errors.push(error.code))
  expect(errors).toEqual(Array(failures).fill('ERR_ASSERTION'))
})
