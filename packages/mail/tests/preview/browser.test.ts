import { readFileSync } from 'node:fs'
import { chromium, type Browser } from 'playwright-core'
import { chromiumPath } from 'test-servers'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { send } from '../helpers.ts'
import { bootPreview, PNG, serve } from './helpers.ts'

const SOON = { timeout: 20_000 }

describe.skipIf(!chromiumPath)('in Chromium', { timeout: 90_000 }, () => {
  let browser: Browser
  beforeAll(
    async () =>
      void (browser = await chromium.launch({ executablePath: chromiumPath, args: ['--disable-quic'] })),
    60_000,
  )
  afterAll(() => browser.close())

  /** Serves the preview at this path alone. Requests for any other are noted. */
  async function open(path = '/dev/mail') {
    const { preview } = await bootPreview()
    const others: string[] = []
    const origin = await serve((request, response) => {
      if (request.url.split('?')[0] === path) return preview(request, response)
      others.push(request.url)
      response.end(request.url.endsWith('.png') ? PNG : 'Another page')
    })
    const context = await browser.newContext({ viewport: { width: 1200, height: 700 } })
    onTestFinished(() => context.close())
    const page = await context.newPage()
    await page.goto(origin + path)
    return {
      page,
      origin,
      others,
      frame: page.frameLocator('iframe'),
      press: (name) => page.getByRole('button', { name }).click(),
    }
  }

  test.each(['/dev/mail', '/dev/mail/', '/'])(
    'at %s, the list updates by itself, filters and clears',
    async (path) => {
      const { page, others, press } = await open(path)
      const shown = (subject) => page.getByRole('heading', { name: subject }).waitFor()
      await shown('No mail yet')
      await send({ subject: 'First' })
      await send({ subject: 'Second', to: 'owner@example.com' })
      await shown('Second')
      await page.getByRole('link', { name: 'First' }).click()
      await shown('First')
      await send({ subject: 'Third' })
      await page.getByRole('link', { name: 'Third' }).waitFor()
      await shown('First')
      await page.getByLabel('Filter').fill('OWNER')
      await shown('Second')
      expect(await page.locator('nav a').count()).toBe(1)
      await press('Clear')
      await shown('No mail yet')
      expect(others).toEqual([])
    },
  )

  test('shows the HTML at two widths with its images, the text, the headers and the attachments', async () => {
    const { page, origin, frame, press } = await open()
    await send({
      html: `<style>@media (max-width: 400px) { .wide { display: none } }</style><p class="wide">Wide</p>
        <img src="cid:logo@shop" alt="Inline"><img src="${origin}/remote.png" alt="Remote"><a href="${origin}/orders/7">Track</a>`,
      text: 'Plain words',
      headers: { 'X-Order': '7' },
      attachments: [
        { filename: 'logo.png', content: PNG, cid: 'logo@shop' },
        { filename: 'Grüße.txt', content: 'Invoice 7' },
      ],
    })
    const widthOf = (image) => expect.poll(() => image.evaluate((node) => node.naturalWidth), SOON)
    for (const name of ['Inline', 'Remote']) await widthOf(frame.getByAltText(name)).toBe(1)
    await frame.getByText('Wide').waitFor()
    await press('Phone')
    await frame.getByText('Wide').waitFor({ state: 'hidden' })

    const [tab] = await Promise.all([page.context().waitForEvent('page'), frame.getByText('Track').click()])
    await tab.waitForURL(`${origin}/orders/7`)
    expect(await tab.evaluate(() => window.opener)).toBeNull()
    await tab.close()

    await press('Text')
    expect(await page.locator('#view').innerText()).toBe('Plain words')
    await press('Headers')
    expect(await page.locator('#view').innerText()).toContain('X-Order\n7')
    await press('Attachments')
    await widthOf(page.getByAltText('logo.png')).toBe(1)
    const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Grüße.txt').click()])
    expect([download.suggestedFilename(), readFileSync(await download.path(), 'utf8')]).toEqual([
      'Grüße.txt',
      'Invoice 7',
    ])
  })

  test("a mail's HTML runs no script, sends no form, and cannot replace or cover the page", async () => {
    const { page, origin, others, frame } = await open()
    const script = `new Image().src = '${origin}/ran'; document.write('Ran'); top.document.title = 'Ran'`
    await send({
      html: `<script>${script}</script><img src="data:," onerror="${script}"><svg onload="${script}" height="1"></svg>
        <meta http-equiv="refresh" content="0; url=${origin}/refreshed"><iframe src="${origin}/framed" height="1"></iframe>
        <img src="relative.png"><style>h1 { display: none }</style>
        <form action="${origin}/posted"><button>Submit</button></form>
        <a href="${origin}/top" target="_top">Top</a>
        <a href="javascript:${script}" target="_self">Here</a>
        <a href="javascript:${script}" target="other" rel="opener">There</a>
        <a href="${origin}/last">Last</a>`,
    })
    for (const name of ['Submit', 'Top', 'Here', 'There', 'Last'])
      await frame.getByText(name, { exact: true }).click()
    await expect.poll(() => others, SOON).toContain('/last')
    expect(others.filter((url) => url !== '/favicon.ico')).toEqual(['/last'])
    expect([page.url(), await page.title(), await page.locator('h1').isVisible()]).toEqual([
      `${origin}/dev/mail`,
      'Inbox',
      true,
    ])
    expect(await frame.locator('body').evaluate(() => window.origin)).toBe('null')
  })

  test('names, subjects, headers, text and file names stay text', async () => {
    const { page, press } = await open()
    const markup = '"><img src=x class=injected>'
    await send({
      to: { name: markup, address: 'buyer@example.com' },
      subject: markup,
      text: markup,
      headers: { 'X-Note': markup },
      attachments: [{ filename: markup, content: markup, contentType: 'text/html' }],
    })
    await page.getByRole('heading', { name: markup }).waitFor()
    for (const view of ['Text', 'Headers', 'Attachments']) {
      await press(view)
      expect([await page.locator('#view').innerText(), await page.locator('.injected').count()]).toEqual([
        expect.stringContaining(markup),
        0,
      ])
    }
  })

  test('the filter finds a mail by any recipient', async () => {
    const { page } = await open()
    await send({ subject: 'Copied', cc: 'Carol <copy@example.com>', bcc: 'blind@example.com' })
    await send({ subject: 'Plain' })
    await page.getByRole('heading', { name: 'Plain' }).waitFor()
    for (const words of ['carol', 'copy@', 'blind@']) {
      await page.getByLabel('Filter').fill(words)
      expect(await page.locator('nav b').allInnerTexts()).toEqual(['Copied'])
    }
  })

  test('a link in a text mail opens in a tab of its own, without the punctuation around it', async () => {
    const { page, origin } = await open()
    const url = `${origin}/reset?token=a_(b)&c=1`
    const text = `Go (see ${url}). Not javascript:alert(1)`
    await send({ text })
    await page.locator('#view pre').waitFor()
    expect([await page.locator('#view').innerText(), await page.locator('#view a').count()]).toEqual([
      text,
      1,
    ])
    const [tab] = await Promise.all([page.context().waitForEvent('page'), page.locator('#view a').click()])
    await tab.waitForURL(url)
    expect(await tab.evaluate(() => window.opener)).toBeNull()
  })

  test('a link to a section scrolls the mail', async () => {
    const { page, frame } = await open()
    await send({
      html: '<A target=_blank HREF=" #terms">Jump</A><p style="height: 5000px"><h2 id="terms">Terms</h2>',
    })
    await frame.getByText('Jump').click()
    await expect
      .poll(() => frame.getByText('Terms').evaluate(() => window.scrollY), SOON)
      .toBeGreaterThan(4000)
    expect(page.context().pages()).toHaveLength(1)
  })

  test('the list and the tab count the same attachments, and an image has any legal Content-ID', async () => {
    const { page, frame } = await open()
    const cids = ['part1$x@host', "o'b&c=50%@[127.0.0.1]", 'a/b@host']
    await send({
      html: `<img src=cid:part1$x@host><img src="cid:o'b&amp;c=50%25@[127.0.0.1]"><img src='cid:a%2Fb@host'>`,
      attachments: [...cids, undefined].map((cid) => ({ filename: 'logo.png', content: PNG, cid })),
    })
    const widths = () =>
      frame.locator('img').evaluateAll((images) => images.map((image) => image.naturalWidth))
    await expect.poll(widths, SOON).toEqual([1, 1, 1])
    expect(await page.locator('nav small, #tabs small').allInnerTexts()).toEqual(['4 files', '4'])
  })

  test('a link to a mail that is gone says so, and shows no other', async () => {
    const { page } = await open()
    await send({ subject: 'Another' })
    await page.goto(`${page.url()}#0000000007-0123abcd`)
    await page.getByRole('link', { name: 'Another' }).waitFor()
    expect(await page.getByRole('heading', { level: 2 }).allInnerTexts()).toEqual(['That mail is gone'])
    await page.getByRole('link', { name: 'Another' }).click()
    await page.getByRole('heading', { name: 'Another' }).waitFor()
  })

  test('says so while the server is away, and then goes on', async () => {
    const { page } = await open()
    await page.context().setOffline(true)
    await page.getByRole('alert').waitFor()
    await send({ subject: 'Meanwhile' })
    await page.context().setOffline(false)
    await page.getByRole('heading', { name: 'Meanwhile' }).waitFor()
    await page.getByRole('alert').waitFor({ state: 'hidden' })
  })
})
