import { connect, type Socket } from 'node:net'
import { createInterface } from 'node:readline'
import { connect as connectTls } from 'node:tls'
import { expect, test } from 'vitest'
import { hasOpenssl, selfSignedCertificate, startSmtp } from '../src/index.ts'

/** Sends one message and returns the server's last reply. */
async function send(socket: Socket): Promise<string | undefined> {
  const lines = [
    'HELO test',
    'MAIL FROM:<a@example.test>',
    'RCPT TO:<b@example.test>',
    'DATA',
    'Subject: Hi\r\n\r\nBody\r\n.',
  ]
  for await (const reply of createInterface(socket)) {
    const line = lines.shift()
    if (line === undefined) {
      socket.destroy()
      return reply
    }
    socket.write(`${line}\r\n`)
  }
  return undefined
}

test('records a message', async () => {
  await using smtp = await startSmtp()
  expect(await send(connect(smtp.port, smtp.host))).toMatch(/^250/)
  expect(await smtp.waitForMessages(1)).toMatchObject([
    { envelope: { from: 'a@example.test', to: ['b@example.test'] }, parsed: { subject: 'Hi' } },
  ])
  expect(smtp.connectionCount).toBe(1)
})

test.skipIf(!hasOpenssl)('over TLS, refuses a message that onMessage rejects', async () => {
  const { key, cert } = await selfSignedCertificate()
  const onMessage = () => Promise.reject(Object.assign(new Error('No'), { responseCode: 554 }))
  await using smtp = await startSmtp({ secure: true, key, cert, onMessage })
  expect(await send(connectTls({ host: smtp.host, port: smtp.port, ca: cert }))).toMatch(/^554/)
  expect(smtp.messages).toEqual([])
})
