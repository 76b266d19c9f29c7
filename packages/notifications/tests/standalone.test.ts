import { cpSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { runScript } from 'test-servers'
import { expect, onTestFinished, test } from 'vitest'
import { startWebhook } from './helpers.ts'

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url))

test.each(['esm', 'cjs'] as const)(
  'with only core, a minified %s bundle posts, and then exits',
  async (format) => {
    const project = mkdtempSync(join(tmpdir(), 'facade-notifications-'))
    onTestFinished(() => rmSync(project, { recursive: true, force: true }))
    for (const part of ['package.json', 'src'])
      cpSync(here(`../${part}`), join(project, 'node_modules/@facade/notifications', part), {
        recursive: true,
      })
    symlinkSync(here('../../core'), join(project, 'node_modules/@facade/core'))
    cpSync(here('fixtures/standalone.ts'), join(project, 'main.ts'))

    const outfile = join(project, format === 'esm' ? 'app.mjs' : 'app.cjs')
    await build({
      entryPoints: [join(project, 'main.ts')],
      conditions: ['@facade/source'],
      platform: 'node',
      bundle: true,
      minify: true,
      format,
      outfile,
    })
    rmSync(join(project, 'node_modules'), { recursive: true })

    const { url, requests } = await startWebhook()
    const { code, stdout } = await runScript(outfile, { args: [url] })
    expect([code, requests.length]).toEqual([0, 1])
    expect(stdout).toMatch(/^E_PEER_MISSING The mail channel needs @facade\/mail/)
  },
)
