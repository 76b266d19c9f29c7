// These run the built packages, as users of each runner do.

import { mkdtemp, readFile, rm } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { hasPostgres, spawnChild, startPostgres, startSmtp } from 'test-servers'
import { expect, test } from 'vitest'

interface Result {
  title: string
  fullName: string
  status: string
  failureMessages: string[]
}

const binOf = (name: string, file: string) =>
  join(createRequire(import.meta.url).resolve(`${name}/package.json`), '..', file)

const RUNNERS = {
  // In one process, so that a file's set-up also has to replace that of the file before it.
  Jest: [
    '--experimental-vm-modules',
    binOf('jest', 'bin/jest.js'),
    '-i',
    '--json',
    '-c',
    'scenarios/jest.config.json',
  ],
  Vitest: [binOf('vitest', 'vitest.mjs'), 'run', '--reporter=json', '-c', 'scenarios/vitest.config.mjs'],
}

test.each(Object.entries(RUNNERS))(
  'under %s, a fake follows all of its test',
  { timeout: 240_000 },
  async (_, args) => {
    await using smtp = await startSmtp()
    await using postgres = hasPostgres ? await startPostgres() : undefined
    const directory = await mkdtemp(join(tmpdir(), 'facade-isolation-'))
    const file = join(directory, 'results.json')
    const { stderr } = await spawnChild(process.execPath, [...args, `--outputFile=${file}`], {
      cwd: join(import.meta.dirname, '..'),
      env: { FACADE_SERVERS: JSON.stringify({ smtp: smtp.url, postgres: postgres?.url }) },
    }).exited
    const report = JSON.parse(await readFile(file, 'utf8')) as {
      testResults: { assertionResults: Result[]; message: string }[]
    }
    await rm(directory, { recursive: true })

    for (const { assertionResults, message } of report.testResults)
      expect(assertionResults, message).not.toEqual([])
    const results = report.testResults.flatMap(({ assertionResults }) => assertionResults)
    const wrong = results.filter(({ title, status, failureMessages }) => {
      const failure = /must fail with (.*)/.exec(title)?.[1]
      return failure ? !failureMessages.join().includes(failure) : status !== 'passed'
    })
    expect(
      wrong.map(({ fullName, failureMessages }) => [fullName, ...failureMessages]),
      stderr,
    ).toEqual([])
    expect(results.length).toBeGreaterThan(150)

    const real = results.flatMap(({ title }) => /^sends (real: .*)/.exec(title)?.[1] ?? [])
    expect(smtp.messages.map(({ parsed }) => parsed.subject!).sort()).toEqual(real.sort())
  },
)
