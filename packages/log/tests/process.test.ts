import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { runScript } from 'test-servers'
import { expect, test } from 'vitest'
import { linesOf, readJson, readLines, temporaryDirectory } from './helpers.ts'

const fixture = (name: string) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url))
const parse = (text: string) => linesOf(text).map((line) => JSON.parse(line))

async function runScenario(scenario: string) {
  const path = join(temporaryDirectory(), 'target')
  return { path, ...(await runScript(fixture('scenarios.ts'), { args: [scenario, path] })) }
}

test.each(['exit', 'crash', 'kill'])('no line is lost to a pipe or a file on %s', async (scenario) => {
  const { path, stdout, code } = await runScenario(scenario)
  expect(code).not.toBe(0)
  expect(parse(stdout).map(({ index }) => index)).toEqual([...Array(2000).keys()])
  expect(readLines(path)).toHaveLength(2000)
})

test.each(['stalls', 'goes away'])(
  'a reader that %s neither hangs nor crashes the process',
  async (behaviour) => {
    const path = join(temporaryDirectory(), 'target')
    const args = ['--conditions=@facade/source', fixture('scenarios.ts'), 'exit', path]
    const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'ignore'], timeout: 25_000 })
    if (behaviour === 'goes away') child.stdout.destroy()
    expect((await once(child, 'exit'))[0]).toBe(3)
    expect(readLines(path)).toHaveLength(2000)
  },
)

test('pino is loaded by the first line that needs it', async () => {
  const { stderr } = await runScenario('lazy')
  expect(JSON.parse(stderr)).toEqual({ atBoot: false, afterLine: true, hasGlobalRequire: false })
})

test('a terminal gets colours of ours, and none of the message', async () => {
  const { stdout } = await runScenario('terminal')
  expect(stdout).toContain('\x1b[32mINFO \x1b[0m Hello \\u001b[2J')
})

test('the console takes a stream, a format and a level', async () => {
  expect(await runScenario('stderr')).toMatchObject({
    stdout: '',
    stderr: expect.stringMatching(/^[\d:.]{12} DEBUG Hello\n$/),
  })
})

test('a file that cannot be written is reported once, loses nothing, and recovers', async () => {
  const { path, stdout, stderr, code } = await runScenario('blocked')
  expect(code).toBe(0)
  expect(linesOf(stderr).map((line) => line.slice(13))).toEqual([
    expect.stringMatching(/^ERROR The log channel 'file' failed.*Cannot write to/),
    'INFO  one',
    'INFO  two',
  ])
  expect(parse(stdout)).toHaveLength(3)
  expect(readJson(`${path}/app.log`)).toMatchObject([{ msg: 'three', during: false, after: true }])
})

test('a file that fills up in mid-line loses nothing, and the next line starts at the margin', () => {
  const path = join(temporaryDirectory(), 'app.log')
  const node = [process.execPath, '--conditions=@facade/source', fixture('scenarios.ts'), 'full', path]
  const { stdout, stderr } = spawnSync('sh', ['-c', 'ulimit -f 2 && exec "$@"', 'sh', ...node], {
    encoding: 'utf8',
  })
  expect(stderr).toContain('x'.repeat(5000))
  expect(JSON.parse(readLines(path)[1]!)).toMatchObject({ msg: 'with room again', during: false })
  expect(stdout).toBe('true\n')
})

test('a channel that logs after an await does not loop', async () => {
  const { stdout, stderr, code } = await runScenario('logsAfterAwait')
  expect([code, linesOf(stdout)]).toEqual([0, ['first', 'second', 'query']])
  expect(stderr.match(/INFO {2}query/g)).toHaveLength(2)
})

test('entries reach standard error from a channel that rejects, one that logs, and a closed one', async () => {
  const { stdout, stderr, code } = await runScenario('failing')
  expect(code).toBe(0)
  expect(parse(stdout)).toMatchObject([{ msg: 'entry' }])
  for (const part of ['no connection', 'entry password="[Redacted]"', 'from the channel', 'after shutdown'])
    expect(stderr).toContain(part)
})

test.each(['esm', 'cjs'] as const)('runs as a minified %s bundle with no node_modules', async (format) => {
  const cwd = temporaryDirectory()
  const outfile = join(cwd, format === 'esm' ? 'app.mjs' : 'app.cjs')
  const { warnings } = await build({
    entryPoints: [fixture('bundled.ts')],
    conditions: ['@facade/source'],
    platform: 'node',
    bundle: true,
    minify: true,
    format,
    outfile,
  })
  const { stdout, stderr } = spawnSync(process.execPath, [outfile], { cwd, env: {}, encoding: 'utf8' })
  expect([warnings, stderr]).toEqual([[], ''])
  expect(parse(stdout)).toMatchObject([
    { msg: 'bundled', big: '1', error: { message: 'outer' } },
    { hasGlobalRequire: false },
  ])
})
