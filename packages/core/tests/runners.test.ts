// These run the built package, as users of each runner do.
import { execFile } from 'node:child_process'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect, test } from 'vitest'

const root = join(import.meta.dirname, '..')
const binOf = (name: string, file: string) =>
  join(createRequire(import.meta.url).resolve(`${name}/package.json`), '..', file)

const outputOf = (...args: string[]) =>
  new Promise<string>((resolve) =>
    execFile(process.execPath, args, { cwd: root }, (_, stdout) => resolve(stdout)),
  )

const fromJson = (output: string): [string, boolean][] =>
  JSON.parse(output).testResults[0].assertionResults.map((result: any) => [
    result.title,
    result.status === 'passed',
  ])

const fromTap = (output: string): [string, boolean][] =>
  [...output.matchAll(/^ *(not )?ok \d+ - (?:.* > )?(.*?)(?: # time.*)?$/gm)].map(([, not, title]) => [
    title!,
    !not,
  ])

test.each([
  ['node:test', fromTap, ['--test', '--test-reporter=tap', 'tests/runners/node.spec.mjs']],
  [
    'Jest',
    fromJson,
    [
      '--experimental-vm-modules',
      binOf('jest', 'bin/jest.js'),
      '--json',
      '-c',
      'tests/runners/jest.config.json',
    ],
  ],
  [
    'Vitest',
    fromTap,
    [binOf('vitest', 'vitest.mjs'), 'run', '--reporter=tap-flat', '-c', 'tests/runners/vitest.config.mjs'],
  ],
])('under %s, a mock fails the test that set it, and nothing leaks', async (_, parse, args) => {
  const results = parse(await outputOf(...args))
  expect(results.length).toBeGreaterThanOrEqual(7)
  expect(results.filter(([, passed]) => !passed).map(([title]) => title)).toEqual([
    'fails when an expectation is unmet',
    'fails when a failure was caught',
  ])
})
