import { setTimeout as sleep } from 'node:timers/promises'
import { travel } from '@facade/core/testing'
import { failoverTransport, nodemailerTransport } from '@facade/mail'
import { smtpTransport } from '@facade/mail/smtp'
import fc from 'fast-check'
import { createTransport } from 'nodemailer'
import { waitFor } from 'test-servers'
import { describe, expect, test } from 'vitest'
import { ADA, BOB, boot, EVE, failure, send } from './helpers.ts'
import { HANG_UP, providerSmtp } from './provider-smtp.ts'

const TOO_MANY_AT_ONCE = '432 4.3.2 Concurrent connections limit exceeded.'
const people = (count, prefix = 'u') => Array.from({ length: count }, (_, at) => `${prefix}${at}@example.com`)
const sendEach = (addresses) => Promise.all(addresses.map((to) => send({ to })))
const sorted = (list) => list.toSorted((a, b) => a.localeCompare(b))
const reached = (server) => sorted(server.mails.flatMap(({ recipients }) => recipients))
const ours = (url, options) => smtpTransport({ url, ...options })
const theirs = (url) => nodemailerTransport(createTransport(url))

async function bootProvider(serverOptions, transport = ours, options = {}) {
  const server = await providerSmtp(serverOptions)
  return Object.assign(server, { app: await boot(transport(server.url, options)) })
}

describe('a server that takes few mails at a time', () => {
  /** Refuses at this step while `limit.mails` others are being taken. */
  function taking(limit, step) {
    const busy = new Set()
    return async (line, session) => {
      if (line.startsWith(step)) {
        if (busy.size >= limit.mails) return TOO_MANY_AT_ONCE
        limit.peak = Math.max(limit.peak ?? 0, busy.add(session).size)
      }
      if (line === '.') await sleep(20).then(() => busy.delete(session))
    }
  }

  test.each(['MAIL', 'RCPT', 'DATA', '.'])('gets them all when it says 432 at %s', async (step) => {
    const server = await bootProvider({ answer: taking({ mails: 3 }, step) })
    await sendEach(people(20))
    await sendEach(people(20, 'v'))
    expect(reached(server)).toEqual(sorted([...people(20), ...people(20, 'v')]))
    // The pool has narrowed, and did not just try again.
    expect(server.connections).toBeLessThanOrEqual(5)
  })

  test('is offered more again after a minute', async () => {
    const limit = { mails: 1 }
    await bootProvider({ answer: taking(limit, '.') })
    await sendEach(people(10))
    limit.mails = 5
    await sendEach(people(10))
    expect(limit.peak).toBe(1)
    travel(61).seconds()
    await sendEach(people(20))
    expect(limit.peak).toBeGreaterThan(1)
  })

  test('is offered more again while mail still waits, though none is added', async () => {
    const limit = { mails: 1 }
    const take = taking(limit, '.')
    const answer = (line, session) => {
      if (line === '.' && server.mails.length === 12) travel(61).seconds()
      return take(line, session)
    }
    const server = await bootProvider({ answer }, ours, { maxMessages: Infinity })
    await sendEach(people(10))
    limit.mails = 5
    await sendEach(people(30))
    expect(limit.peak).toBeGreaterThan(1)
  })

  test.each([TOO_MANY_AT_ONCE, '454 Throttling failure: Maximum sending rate exceeded.'])(
    'is given a pause when it says "%s" to the only connection',
    async (reply) => {
      let refusalsLeft = 1
      const answer = (line) => line === '.' && refusalsLeft-- > 0 && reply
      const server = await bootProvider({ answer }, ours, { maxConnections: 1 })
      await sendEach(people(5))
      expect(reached(server)).toEqual(people(5))
    },
  )

  test.each([
    '421 Too many concurrent SMTP connections',
    '421 Too many connected clients, try again in a moment',
  ])('is given a pause when other processes hold all of its connections: %s', async (refusal) => {
    const greet = ({ number }) => (number === 1 ? refusal : undefined)
    const server = await bootProvider({ greet })
    await sendEach(people(5))
    expect(reached(server)).toEqual(people(5))
  })

  test('and never takes one fails all waiting mail together', async () => {
    const server = await bootProvider({ answer: (line) => line.startsWith('MAIL') && TOO_MANY_AT_ONCE })
    for (const error of await Promise.all(people(50).map((to) => failure(send({ to })))))
      expect(error).toMatchObject({ code: 'E_MAIL_REFUSED', responseCode: 432, retryable: true })
    expect(server.connections).toBeLessThan(15)
  }, 30_000)

  test('gets no connection after the transport was closed in a pause', async () => {
    const server = await providerSmtp({ answer: (line) => line.startsWith('MAIL') && TOO_MANY_AT_ONCE })
    const transport = ours(server.url)({})
    await boot(() => transport)
    const failing = failure(send())
    await waitFor(() => server.commands.includes('QUIT'))
    await transport.close()
    const { connections } = server
    expect(await failing).toMatchObject({ code: 'E_MAIL_UNAVAILABLE' })
    await sleep(300)
    expect(server.connections).toBe(connections)
  })
})

describe('a server that takes few mails in a session', () => {
  test.each([
    ['DATA', '452 4.3.1 Try later'],
    ['MAIL', '451 4.4.2 Timeout waiting for data from client.'],
    ['RCPT', '452 No more'],
    ['.', '451 4.7.0 Temporary server error'],
    ['.', '421 4.7.0 Closing'],
    ['MAIL', '554 Too many messages in this session'],
  ])('gets them all when it answers %s with "%s"', async (step, reply) => {
    for (const maxConnections of [1, 5]) {
      const answer = (line, { mails }) => line.startsWith(step) && mails >= 4 && reply
      const server = await bootProvider({ answer }, ours, { maxConnections })
      await sendEach(people(30))
      for (const to of people(10, 'v')) await send({ to })
      expect(reached(server)).toEqual(sorted([...people(30), ...people(10, 'v')]))
    }
  })

  test('and few connections gets them all too', async () => {
    const server = await bootProvider({
      greet: () => (server.open >= 2 ? '421 Busy' : undefined),
      answer: (line, { mails }) => line === 'DATA' && mails >= 3 && '452 Try later',
    })
    await sendEach(people(40))
    expect(reached(server)).toEqual(sorted(people(40)))
  })

  test('gets one try on a new connection, though used ones are idle', async () => {
    const tries = []
    const server = await bootProvider({
      answer: (line, { recipients, mails }) => {
        if (line === '.') return sleep(20)
        return line === 'DATA' && recipients[0] === BOB && tries.push(mails) && '451 Try later'
      },
    })
    await sendEach(people(20))
    await expect(send({ to: BOB })).rejects.toMatchObject({ responseCode: 451, retryable: true })
    expect(tries).toEqual([expect.any(Number), 0])
    expect(reached(server)).not.toContain(BOB)
  })

  test.each(['450 4.2.0 Greylisted', '550 No such user'])(
    'keeps the connection after "%s"',
    async (reply) => {
      const server = await bootProvider({ answer: (line) => line.includes(BOB) && reply }, ours, {
        maxConnections: 1,
      })
      await send()
      await failure(send({ to: BOB }))
      await send()
      expect(server.connections).toBe(1)
    },
  )
})

describe.each([
  ['smtpTransport', ours],
  ['nodemailerTransport', theirs],
  ['failoverTransport', (url) => failoverTransport([ours(url), ours(url)])],
])('%s with a server that takes few recipients', (_, transport) => {
  const taking = (limit, reply, otherwise = () => {}) => ({
    answer: (line, session) =>
      otherwise(line, session) || (line.startsWith('RCPT') && session.recipients.length >= limit && reply),
  })

  test.each(['452 4.5.3 Too many recipients', '552 Too many recipients', '452 No', '552 No', '550 5.5.3 No'])(
    'sends the rest in further transactions after "%s"',
    async (reply) => {
      const server = await bootProvider(taking(100, reply), transport)
      const bcc = people(250)
      const result = await send({ to: [], bcc })
      expect(result).toMatchObject({ accepted: bcc, rejected: [], serverMessageId: 'ID1' })
      const parts = [bcc.slice(0, 100), bcc.slice(100, 200), bcc.slice(200)]
      expect(server.mails.map(({ recipients }) => recipients)).toEqual(parts)
      expect(result.receipts).toMatchObject(
        parts.map((recipients, at) => ({ recipients, serverMessageId: `ID${at + 1}` })),
      )
      for (const { raw } of server.mails) expect(raw).toContain(result.messageId)
    },
  )

  test('splits a mail that is refused as a whole for its recipients', async () => {
    const answer = (line, { recipients }) =>
      line === '.' && recipients.length > 50 && '554 Transaction failed: Recipient count exceeds 50.'
    const server = await bootProvider({ answer }, transport)
    expect((await send({ to: [], bcc: people(120) })).rejected).toEqual([])
    expect(reached(server)).toEqual(sorted(people(120)))
  })

  test.each([
    ['452 4.2.2 Over quota', true],
    ['552 5.2.2 Mailbox full', false],
  ])('does not take "%s" for that limit', async (reason, retryable) => {
    const server = await bootProvider({ answer: (line) => line.includes(BOB) && reason }, transport)
    expect((await send({ to: [ADA, BOB] })).refusals).toEqual([{ address: BOB, retryable, reason }])
    expect(server.commands.filter((line) => line.includes(BOB))).toHaveLength(1)
  })

  test('goes on after a part in which everyone is refused', async () => {
    const refusing = (line, { recipients }) => line.includes(BOB) && recipients.length === 0 && '550 Gone'
    const server = await bootProvider(taking(1, '452 No', refusing), transport)
    expect((await send({ to: [ADA, BOB, EVE] })).refusals).toEqual([
      { address: BOB, retryable: false, reason: '550 Gone' },
    ])
    expect(reached(server)).toEqual([ADA, EVE])
  })

  test.each([
    ['451 Try later', { retryable: true }, true],
    ['554 Spam', { retryable: false }, false],
    [HANG_UP, { retryable: true, unconfirmed: true }, true],
  ])('tells who has the mail when a later part ends in %s', async (end, ofBob, retryable) => {
    const failing = (line, { recipients }) => line === '.' && recipients[0] === BOB && end
    const server = await bootProvider(taking(1, '452 No', failing), transport)
    const { accepted, refusals } = await send({ to: [ADA, BOB, EVE] })
    expect([accepted, reached(server)]).toEqual([[ADA], [ADA]])
    expect(refusals).toEqual([
      { address: BOB, reason: expect.any(String), ...ofBob },
      { address: EVE, reason: expect.stringContaining('not sent'), retryable },
    ])
  })
})

test.each([1, 2, 3, 4])(
  'under mixed limits and faults, nobody gets two and no result is wrong (seed %i)',
  async (seed) => {
    const faults = fc.sample(fc.nat(59), { seed, numRuns: 20_000, unbiased: true })
    const replies = [HANG_UP, '421 Closing', '451 Later', '452 No', '554 No']
    const server = await bootProvider({
      extensions: seed % 2 === 0 ? ['PIPELINING'] : [],
      answer: (line, { recipients }) => {
        if (line.startsWith('EHLO')) return undefined
        const fault = faults.pop()
        if (fault === replies.length && server.open > 3) return TOO_MANY_AT_ONCE
        return (
          replies[fault] ?? (line.startsWith('RCPT') && recipients.length >= 2 && '452 Too many recipients')
        )
      },
    })
    const results = await Promise.all(
      people(80).map((name) => send({ to: people(5, name.replace(/@.*/, '-')) }).catch((error) => error)),
    )
    const accepted = results.flatMap((result) => result.accepted ?? [])
    expect(reached(server)).toEqual(sorted(accepted))
    expect(accepted.length).toBeGreaterThan(200)
    expect(results.filter(({ code }) => code === 'E_MAIL_FAILED')).toEqual([])
  },
)
