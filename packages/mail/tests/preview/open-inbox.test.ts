import { join } from 'node:path'
import { travel, travelBack } from '@facade/core/testing'
import { openInbox } from '@facade/mail/preview'
import { chromium } from 'playwright-core'
import { chromiumPath, spawnScript } from 'test-servers'
import { expect, onTestFinished, test, vi } from 'vitest'
import { ADA, BOB, EVE, failure, send } from '../helpers.ts'
import { bootPreview, temporaryDirectory } from './helpers.ts'

const AT_ONCE = { timeout: 0 }

async function bootInbox() {
  return openInbox((await bootPreview()).directory)
}

test.skipIf(!chromiumPath)(
  'a browser resets a password twice, in another process',
  { timeout: 120_000 },
  async () => {
    const directory = join(temporaryDirectory(), 'mail')
    const application = spawnScript(new URL('accounts.ts', import.meta.url), {
      env: { MAIL_DIRECTORY: directory },
    })
    onTestFinished(() => application.stop())
    const browser = await chromium.launch({ executablePath: chromiumPath, args: ['--disable-quic'] })
    onTestFinished(() => browser.close())
    const page = await browser.newPage({
      baseURL: await application.waitForLine('http://', { timeout: 60_000 }),
    })

    for (const password of ['first', 'second']) {
      const since = new Date()
      await page.goto('/forgot')
      await page.getByLabel('Email').fill(ADA)
      await page.getByRole('button', { name: 'Send link' }).click()

      const mail = await openInbox(directory).waitFor(
        { to: ADA, subject: 'Reset your password' },
        { since, timeout: '1m' },
      )
      await page.goto(mail.links[0])
      await page.getByLabel('New password').fill(password)
      await page.getByRole('button', { name: 'Save' }).click()
      await page.getByText('Password changed').waitFor()
      await page.goto(`/login?value=${password}`)
      expect(await page.locator('body').innerText()).toBe('Welcome')
    }
  },
)

test('gives the latest mail that matches, by any recipient and by subject', async () => {
  const inbox = await bootInbox()
  await send({ subject: 'Order 7', text: 'first', bcc: EVE })
  await send({ subject: 'Order 7', text: 'second' })
  await send({ subject: 'Order 70', text: 'third', to: `x${ADA}`, cc: BOB })
  const textOf = async (filter) => (await inbox.waitFor(filter, AT_ONCE)).text
  const subject = /^Order/g
  const filters = [
    undefined,
    { to: 'ADA@example.com' },
    { subject: 'Order 7' },
    { to: { email: BOB } },
    { subject, to: EVE },
  ]
  expect(await Promise.all(filters.map(textOf))).toEqual(['third', 'second', 'second', 'third', 'first'])
})

test('has the links of the HTML and the text, and the assertions of a rendered mail', async () => {
  const inbox = await bootInbox()
  await send({
    html: `<link href="https://a.example/style.css"><!-- <a href="https://a.example/no"> --><a href="#top">Top</a>
      <a href=" https://a.example/reset?a=1&amp;b=2 ">Reset</a><a href="shop://open">App</a><a name="end"></a>`,
    text: 'See https://a.example/reset?a=1&b=2, <https://a.example/b> or [https://a.example/c_(d)].',
  })
  const mail = await inbox.waitFor()
  expect(mail.links).toEqual([
    'https://a.example/reset?a=1&b=2',
    'shop://open',
    'https://a.example/b',
    'https://a.example/c_(d)',
  ])
  mail.assertSeeInHtml('Reset')
  expect(() => mail.assertSeeInHtml('Welcome')).toThrow('to contain')
})

test('waits for a mail while timers are fake', async () => {
  const inbox = await bootInbox()
  vi.useFakeTimers()
  onTestFinished(() => vi.useRealTimers())
  const waiting = inbox.waitFor({ to: BOB }, { timeout: '25s' })
  await failure(inbox.waitFor({}, { timeout: '60ms' }))
  await send({ to: BOB })
  expect((await waiting).to).toEqual([{ address: BOB }])
})

test('fails with the mails that did arrive, and ignores those of an earlier run', async () => {
  const inbox = await bootInbox()
  travel(-1).days()
  await send({ subject: 'Reset' })
  travelBack()
  await expect(inbox.waitFor({ subject: 'Reset' }, AT_ONCE)).rejects.toThrow(
    /None arrived. 1 mail\(s\) from before `since`.*previewTransport\(\)/,
  )
  await send({ subject: 'Welcome' })
  await expect(inbox.waitFor({ subject: 'Reset' }, AT_ONCE)).rejects.toThrow(`'Welcome' to ${ADA}`)
  expect((await inbox.waitFor({ subject: 'Reset' }, { since: new Date(0) })).subject).toBe('Reset')
})

test.each([
  [[{ to: undefined }], '`to` of waitFor()'],
  [[{ subject: undefined }], '`subject`'],
  [[{ subjet: 'Hello' }], '`subjet`'],
  [[ADA], 'takes an object'],
  [[{}, { since: 'today' }], 'Give a Date'],
  [[{}, { timeout: 'soon' }], 'soon'],
])('refuses %o, which any mail would match', async (args, words) => {
  const inbox = await bootInbox()
  await send()
  await expect(inbox.waitFor(...args)).rejects.toThrow(words)
})
