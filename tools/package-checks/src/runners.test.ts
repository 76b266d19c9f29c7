// Each test runner's one-line set-up, in a project that has followed docs/testing.md.

import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { installProject, type FrameworkProject } from './framework-project.ts'
import { expectVerdictsAsTitled, fromJestJson, fromJunit, fromMochaJson } from './test-results.ts'
import { nodes } from './workspace.ts'

let project: FrameworkProject

function useProject(name: string, others: string[] = [], packages = ['core']): void {
  beforeAll(async () => {
    project = await installProject(name, packages, others)
    project.add('scenarios.cjs', 'unmet-suite.cjs')
    return () => project.remove()
  })
}

const outputOf = async (args: string[], program?: string) =>
  (await project.start(args, {}, program).exited).stdout

const readJunit = () => fromJunit(readFileSync(join(project.directory, 'junit.xml'), 'utf8'))

async function expectUnmetSuiteToFail(args: string[], program?: string): Promise<void> {
  const { code, stdout, stderr } = await project.start([...args, './unmet-suite.cjs'], {}, program).exited
  expect(stdout + stderr).toMatch(/unmetInSuite.*called/)
  expect(code).toBe(1)
}

// Jest 29 starts all concurrent tests with the file, and runs no hooks for them.
describe.each([
  [29, 20],
  [30, 24],
] as const)('Jest %i on Node %i', (major, node) => {
  useProject('jest', [`jest@${major}`])
  const jest = ['node_modules/jest/bin/jest.js', '--runInBand']

  test('isolates tests, suites and files', async () => {
    expectVerdictsAsTitled(fromJestJson(await outputOf([...jest, '--json'], nodes[node])), 27)
    expect(existsSync(join(project.directory, 'closed.txt'))).toBe(true)
  })

  test("verifies a suite's mocks", () =>
    expectUnmetSuiteToFail(
      [
        ...jest,
        '--testRegex=cjs$',
        '--moduleFileExtensions=js',
        '--moduleFileExtensions=cjs',
        '--runTestsByPath',
      ],
      nodes[node],
    ))

  // On Node 20, since on 24 Jest leaves our global alone.
  test("sockets still work once Jest has deleted a file's globals", async () => {
    const options = ['--testEnvironmentOptions={"globalsCleanup":"on"}', '--globalTeardown=./late-socket.js']
    expect(await project.finish([...jest, ...options, 'file.test'], {}, nodes[20])).toContain('1 passed')
  })

  test('says so if the set-up is under setupFiles', async () => {
    const config = JSON.stringify({ setupFiles: ['@facade/core/jest'] })
    const { stderr } = await project.start([...jest, '--config', config, 'file.test'], {}, nodes[node]).exited
    expect(stderr).toContain('under setupFilesAfterEnv, not setupFiles')
  })
})

describe('node:test', () => {
  useProject('node-test')
  const run = ['--test', '--test-reporter=junit']

  describe.each(Object.entries(nodes))('on Node %s', (_, node) => {
    test('isolates tests, subtests and suites', async () => {
      const output = await outputOf(['--import', '@facade/core/node-test', ...run], node)
      expectVerdictsAsTitled(fromJunit(output), 29)
    })

    test("verifies a suite's mocks", () =>
      expectUnmetSuiteToFail(['--import', '@facade/core/node-test', '--test'], node))

    test('can be set up by a test file', async () => {
      expectVerdictsAsTitled(fromJunit(await outputOf([...run, 'test/imported.test.cjs'], node)), 2)
    })
  })
})

describe('Mocha', () => {
  useProject('mocha', ['mocha@12'])
  const mocha = 'node_modules/mocha/bin/mocha.js'

  test.each([
    ['from .mocharc.json', []],
    ['in parallel mode', ['--parallel', '--jobs=2']],
    ['if it is loaded as a test file', ['--no-config', '--file=node_modules/@facade/core/dist/mocha.cjs']],
  ])('isolates tests and suites %s', async (_, args) => {
    const output = await outputOf([mocha, '--reporter=json', ...args])
    expectVerdictsAsTitled(fromMochaJson(output), 22)
  })

  test("verifies a suite's mocks", () => expectUnmetSuiteToFail([mocha]))

  test('fails a test for what its afterEach did, and goes on', async () => {
    const results = fromMochaJson(await outputOf([mocha, '--reporter=json', 'late.js']))
    expect(results).toContainEqual({ title: 'fails late', passed: false })
    expect(results).toContainEqual({ title: 'still runs', passed: true })
  })
})

describe.each([
  // Without `aroundAll` and `aroundEach`, which suites and concurrent tests need.
  { version: '1.3', files: ['./tests.test.js'], count: 25 },
  { version: '1.5', files: ['./file.test.js', './suites.test.js', './tests.test.js'], count: 33 },
])('Bun $version', ({ version, files, count }) => {
  useProject('bun', [`bun@${version}`], ['core', 'log'])

  test("isolates tests, and takes Bun's matchers", async () => {
    await outputOf(
      ['test', '--reporter=junit', '--reporter-outfile=junit.xml', ...files],
      'node_modules/.bin/bun',
    )
    expectVerdictsAsTitled(readJunit(), count)
  })

  if (version === '1.5')
    test("verifies a suite's mocks", () => expectUnmetSuiteToFail(['test'], 'node_modules/.bin/bun'))
})

describe.each([4, 5])('Vitest %i, with its own setup file and isolate: false', (major) => {
  useProject('vitest', [`vitest@${major}`])
  const vitest = ['node_modules/vitest/vitest.mjs', 'run']

  test('isolates every file', async () => {
    await outputOf([...vitest, '--exclude=fixtures/**', '--reporter=junit', '--outputFile=junit.xml'])
    const results = readJunit().map((each) => ({ ...each, title: each.title.split(' &gt; ').at(-1)! }))
    expectVerdictsAsTitled(results, 40)
  })

  test.each(['file', 'worker'])("keeps the application of a fixture with the scope '%s'", async (SCOPE) => {
    expect(await project.finish([...vitest, 'fixtures/'], { SCOPE, NO_COLOR: '1' })).toContain('6 passed (6)')
  })
})
