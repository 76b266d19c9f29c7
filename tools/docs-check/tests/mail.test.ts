// Runs the recipes of docs/mail.md as they are printed.

import { join } from 'node:path'
import { createApp } from '@facade/core'
import { Mail, MailServiceProvider } from '@facade/mail'
import { smtpTransport } from '@facade/mail/smtp'
import { memoryConnection, Queue, QueueServiceProvider } from '@facade/queue'
import { type SmtpServer, startSmtp } from 'test-servers'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { saveRecipes } from './recipes.ts'

const directory = saveRecipes('docs/mail.md')
const sample = (file: string) => import(join(directory, file))

const { Welcome } = await sample('welcome.ts')
const { OrderShipped } = await sample('order-shipped.tsx')
const { Invitation } = await sample('invitation.ts')
const { WelcomeUser } = await sample('welcome-user.ts')

const NAME = `<b>Ada</b> & "Bob's" {{url}} &amp;`
const LINK = 'https://shop.example/7?a=1&b="><b>'

async function boot(server: SmtpServer): Promise<void> {
  await createApp({
    providers: [MailServiceProvider, QueueServiceProvider],
    config: {
      mail: { from: 'shop@example.com', mailers: { smtp: smtpTransport({ url: server.url }) } },
      queue: { connections: { memory: memoryConnection() }, jobs: [WelcomeUser] },
    },
  })
}

function workUntilEmpty(): Promise<unknown> {
  return new Promise((onStop, reject) => void Queue.work({ stopWhenEmpty: true, onStop }).catch(reject))
}

describe.each([
  {
    engine: 'React Email',
    mail: new OrderShipped({ customer: NAME, url: LINK }),
    text: `Hello ${NAME}`,
  },
  { engine: 'Handlebars', mail: new Invitation({ team: NAME, url: LINK }), text: `Join ${NAME}` },
])('the $engine recipe', ({ mail, text }) => {
  test("delivers a queued mail, in which a user's text stays text", async () => {
    await using server = await startSmtp()
    await boot(server)

    await Mail.to('ada@example.com').queue(mail)
    expect(await Queue.size()).toBe(1)
    await workUntilEmpty()

    const { parsed } = server.messages[0]!
    expect(parsed.html).toContain('&lt;b&gt;Ada&lt;/b&gt;')
    expect(parsed.html).not.toContain('<b>')
    expect(parsed.text).toContain(text)
    expect(parsed.text).toContain(`(${LINK})`)
  })

  test('renders under the fake', async () => {
    Mail.fake()

    await Mail.to('ada@example.com').send(mail)
    await Mail.to('bob@example.com').queue(mail)

    Mail.assertSent(mail.constructor, 'ada@example.com')
    Mail.assertQueued(mail.constructor, 'bob@example.com')
    for (const { rendered } of [...Mail.sent(), ...Mail.queued()]) rendered.assertSeeInHtml(text)
  })
})

test('the Handlebars recipe throws for a missing field', async () => {
  Mail.fake()
  await expect(Mail.render(new Invitation({ team: 'Tea' }))).rejects.toThrow('"url" not defined')
})

test("the multi-tenant recipe sends through each tenant's server, and closes the connection", async () => {
  await using own = await startSmtp()
  await using first = await startSmtp()
  await using second = await startSmtp()
  const servers = [first, second]
  // The recipe leaves these two names to the application.
  vi.stubGlobal('Welcome', Welcome)
  vi.stubGlobal('findTenant', async (id: number) => ({
    sender: `tenant${id}@example.com`,
    smtp: { url: servers[id]!.url },
  }))
  onTestFinished(() => void vi.unstubAllGlobals())
  await boot(own)

  for (const tenantId of servers.keys())
    await WelcomeUser.dispatch({ tenantId, email: `user${tenantId}@example.com`, name: NAME })
  await workUntilEmpty()

  for (const [id, server] of servers.entries()) {
    expect(server.messages.map(({ envelope }) => envelope)).toEqual([
      { from: `tenant${id}@example.com`, to: [`user${id}@example.com`] },
    ])
    expect(server.messages[0]!.parsed.html).toContain('Hello &lt;b&gt;Ada&lt;/b&gt;')
    await expect.poll(() => server.openConnectionCount, { timeout: 10_000 }).toBe(0)
  }
  expect(own.connectionCount).toBe(0)
})
