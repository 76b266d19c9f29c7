import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { DomUtils, parseDocument } from 'htmlparser2'
import { chromium, type Browser } from 'playwright-core'
import { chromiumPath, freePort, spawnChild } from 'test-servers'
import { preview, type PreviewServer } from 'vite'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { pages, root } from '../src/contents.ts'
import { anchorsOf, openingOf } from '../src/markdown.ts'

// Vitest sets NODE_ENV, and a user's shell does not.
const vitepress = (...args: string[]) =>
  spawnChild('vitepress', args, { cwd: join(root, 'tools/manual'), env: { NODE_ENV: undefined } })

const outDir = mkdtempSync(join(tmpdir(), 'facade-manual-'))
beforeAll(async () => {
  const { code, stdout, stderr } = await vitepress('build', '--outDir', outDir).exited
  expect(code, stdout + stderr).toBe(0)
}, 600_000)
afterAll(() => rmSync(outDir, { recursive: true }))

test.each([...pages.keys()])("%s has GitHub's anchors, and no second outline", (page) => {
  const html = readFileSync(join(outDir, page.replace('README', 'index').replace(/md$/, 'html')), 'utf8')
  const main = DomUtils.getElementsByTagName('main', parseDocument(html))
  const headings = DomUtils.getElementsByTagName((tag) => /^h\d$/.test(tag), main)
  expect(headings.map(({ attribs }) => attribs.id)).toEqual(anchorsOf(join(root, page)))
  expect(DomUtils.textContent(main)).not.toContain('On this page:')
})

describe.skipIf(!chromiumPath)('in Chromium', { timeout: 240_000 }, () => {
  let browser: Browser
  let server: PreviewServer
  beforeAll(async () => {
    server = await preview({ configFile: false, build: { outDir }, preview: { host: '127.0.0.1', port: 0 } })
    browser = await chromium.launch({ executablePath: chromiumPath, args: ['--disable-quic'] })
  })
  afterAll(() => Promise.all([browser.close(), server.close()]))

  /** Opens the home page. The test fails if the site throws, or asks another host for anything. */
  async function open() {
    const site = server.resolvedUrls!.local[0]!
    const page = await browser.newPage({ viewport: { width: 1400, height: 800 } })
    page.setDefaultTimeout(90_000)
    const faults: string[] = []
    page.on('pageerror', ({ message }) => faults.push(message))
    await page.route(
      ({ href }) => !href.startsWith(site),
      (route) => {
        faults.push(route.request().url())
        return route.abort()
      },
    )
    onTestFinished(async () => {
      await page.close()
      expect(faults).toEqual([])
    })
    await page.goto(site)
    // Until Vue has mounted, a click on the search button does nothing.
    await page.waitForFunction("Boolean(document.querySelector('#app').__vue_app__)")
    return page
  }

  test.each([
    ['presigned', 'storage'],
    ['exponential', 'queue'],
    ['Sentry', 'telemetry'],
    ['zod', 'queue'],
    ['React Email', 'mail'],
    ['Handlebars', 'mail'],
  ])('a search for %s opens a section of %s.md', async (words, name) => {
    const page = await open()
    await page.getByRole('button', { name: 'Search' }).click()
    await page.getByRole('searchbox').fill(words)
    const first = page.getByRole('option').getByRole('link').first()
    const link = (await first.getAttribute('href'))!
    const [path, anchor] = link.split('#')
    expect(path).toBe(`/docs/${name}.html`)

    await first.click()
    await page.waitForURL(`**${link}`)
    const heading = page.locator(`main [id="${anchor}"]`)
    await expect
      .poll(async () => (await heading.boundingBox())!.y, { timeout: 60_000 })
      .toSatisfy((y: number) => y >= 0 && y < 800)
  })

  test('the sidebar leads to a page, whose outline leads to its sections', async () => {
    const page = await open()
    await page.getByLabel('Sidebar Navigation').getByRole('link', { name: 'Queue', exact: true }).click()
    await page.waitForURL('**/docs/queue.html')
    const outline = page.getByRole('navigation', { name: 'On this page' })
    await outline.getByRole('link', { name: 'Reference', exact: true }).click()
    await page.waitForURL('**/docs/queue.html#reference')
    expect(await page.title()).toBe('Queue | Facade')
  })

  test('the server behind `pnpm manual` shows the README as the home page', async () => {
    const port = await freePort()
    await using child = vitepress('dev', '--host', '127.0.0.1', '--port', String(port))
    await child.waitForLine('Local', { timeout: 90_000 })
    const page = await browser.newPage()
    await page.goto(`http://127.0.0.1:${port}`, { waitUntil: 'commit' })
    const opening = await page.locator('main h1 + p').innerText({ timeout: 90_000 })
    expect(opening).toBe(openingOf(join(root, 'README.md')).summary)
  })
})
