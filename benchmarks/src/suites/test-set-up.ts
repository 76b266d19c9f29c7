import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expectResult, LEVEL, type Contender, type Work } from '../work.ts'

const TESTS = 200
const REPORT = 'report.json'

interface Runner {
  readonly name: 'vitest' | 'jest'
  readonly command: string
  configOf(setUpFiles: string[]): object
  /** A statement that loads a package, in the runner's usual module format. */
  load(names: string, from: string): string
}

const vitest: Runner = {
  name: 'vitest',
  command: 'node_modules/vitest/vitest.mjs run --reporter=json',
  configOf: (setupFiles) => ({ test: { setupFiles, globals: true } }),
  load: (names, from) => `const ${names} = await import('${from}')`,
}

const jest: Runner = {
  name: 'jest',
  // nock and msw are ES modules, which Jest loads only with this flag.
  command: '--experimental-vm-modules --no-warnings node_modules/jest/bin/jest.js --json',
  configOf: (setupFilesAfterEnv) => ({ setupFilesAfterEnv, cacheDirectory: '<rootDir>/node_modules/.cache' }),
  load: (names, from) => `const ${names} = require('${from}')`,
}

/** The set-up files that a library's docs advise, to stop real requests and to clean up after each test. */
const setUps: Record<string, (runner: Runner) => { files: string[]; code?: string }> = {
  'no set-up': () => ({ files: [] }),
  Facade: ({ name }) => ({
    files: [`@facade/core/${name}`, '@facade/core/prevent-stray-calls', '@facade/http/setup'],
  }),
  nock: (runner) => ({
    files: ['./set-up.js'],
    code: `${runner.load('{ default: nock }', 'nock')}
      nock.disableNetConnect()
      afterEach(() => { nock.cleanAll() })
      afterAll(() => { nock.restore() })`,
  }),
  msw: (runner) => ({
    files: ['./set-up.js'],
    code: `${runner.load('{ setupServer }', 'msw/node')}
      const server = setupServer()
      beforeAll(() => server.listen({ onUnhandledFrame: 'error' }))
      afterEach(() => server.resetHandlers())
      afterAll(() => server.close())`,
  }),
}

/** Not by resolving its package.json, which nock does not export. */
function sourceOf(name: string): string {
  const directories = createRequire(import.meta.url).resolve.paths(name)!
  return directories.map((directory) => join(directory, name)).find(existsSync)!
}

function install(directory: string, runner: Runner): void {
  const modules = join(directory, 'node_modules')
  mkdirSync(modules)
  for (const name of [runner.name, 'nock', 'msw']) symlinkSync(sourceOf(name), join(modules, name))
  // Copied, because a runner takes a linked workspace package for the project's own code, and transforms it.
  for (const name of ['@facade/core', '@facade/http'])
    for (const entry of ['package.json', 'dist'])
      cpSync(join(sourceOf(name), entry), join(modules, name, entry), { recursive: true })
}

function running(runner: Runner, setUp: (typeof setUps)[string]): Contender {
  return ({ directory }) => {
    const { files, code = '' } = setUp(runner)
    const project = {
      'package.json': '{}',
      [`${runner.name}.config.mjs`]: `export default ${JSON.stringify(runner.configOf(files))}`,
      'set-up.js': code,
      'sums.test.js': `for (let n = 0; n < ${TESTS}; n++) test('sum ' + n, () => expect(n + n).toBe(2 * n))`,
    }
    for (const [name, text] of Object.entries(project)) writeFileSync(join(directory, name), text)
    install(directory, runner)
    const args = [...runner.command.split(' '), `--outputFile=${REPORT}`]
    return {
      run: () => execFileSync(process.execPath, args, { cwd: directory, stdio: 'pipe', encoding: 'utf8' }),
      verify() {
        const report = JSON.parse(readFileSync(join(directory, REPORT), 'utf8')) as { numPassedTests: number }
        expectResult(report.numPassedTests, TESTS)
        rmSync(join(directory, REPORT))
      },
    }
  }
}

const work = (label: string, runner: Runner): Work => ({
  title: `Set-up for ${TESTS} tests, ${label}`,
  unit: 'ms',
  operations: 1,
  contenders: Object.fromEntries(
    Object.entries(setUps).map(([name, setUp]) => [name, running(runner, setUp)]),
  ),
  baseline: 'no set-up',
  targets: [{ against: ['nock', 'msw'], atLeast: LEVEL }],
})

export const works: Work[] = [work('Vitest', vitest), work('Jest', jest)]
