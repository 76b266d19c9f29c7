import { fileURLToPath } from 'node:url'
import { codec } from '@facade/core'
import { runScript, spawnScript } from 'test-servers'
import { describe, expect, test } from 'vitest'
import manifest from '../package.json' with { type: 'json' }
import { parseInvocation } from '../src/cli/arguments.ts'

const command = new URL('../src/cli.ts', import.meta.url)
const fixture = (name: string) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url))

describe('arguments', () => {
  const APP = ['--app', fixture('app.ts')]

  test.each(['--help', 'help'])('%s prints the usage', async (argument) => {
    const { code, stdout } = await runScript(command, { args: [argument] })
    expect({ code, stdout }).toEqual({
      code: 0,
      stdout: expect.stringMatching(/^Usage: facade-queue.*--app FILE/s),
    })
  })

  test('--version prints the version of the package', async () => {
    expect(await runScript(command, { args: ['--version'] })).toMatchObject({
      code: 0,
      stdout: `${manifest.version}\n`,
    })
  })

  test('--queue may have spaces around its names', () => {
    expect(
      parseInvocation(['work', '--queue', 'default, shipping ', '--queue', ' bulk mail', ...APP]),
    ).toMatchObject({
      queues: ['default', 'shipping', 'bulk mail'],
    })
  })

  test.each([
    [[], 25_000, 29_000],
    [['--grace', '1s'], 1000, 29_000],
    [['--grace', '1m'], 60_000, 64_000],
    [['--shutdown-timeout', '9s'], 5000, 9000],
    [['--shutdown-timeout', '2'], 0, 2000],
    [['--shutdown-timeout', '2m', '--grace', ''], 25_000, 120_000],
    [['--shutdown-timeout', '2m', '--grace', '100s'], 100_000, 120_000],
  ])('%j gives a grace of %i ms, and %i ms in all', (flags, grace, shutdownTimeout) => {
    expect(parseInvocation(['work', ...flags, ...APP])).toMatchObject({ grace, shutdownTimeout })
  })

  test.each([
    ['an unknown option', ['work', '--fast', ...APP], "Unknown option '--fast'"],
    ['an --app file that does not exist', ['work', '--app', 'nowhere.js'], 'There is no file'],
    [
      'an --app file that starts no application',
      ['work', '--app', fixture('no-app.ts')],
      'starts no application',
    ],
  ])('exits with 2 for %s', async (_, args, message) => {
    const { code, stderr, stdout } = await runScript(command, { args })
    expect({ code, stdout, stderr }).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    })
  })

  test.each([
    ['no command', [], 'Name a command'],
    ['an unknown command', ['constructor', ...APP], "no command 'constructor'"],
    ['a command without --app', ['work'], '--app FILE'],
    ['a positional argument for work', ['work', 'default', ...APP], "work takes no 'default'"],
    [
      'a --concurrency that is no number',
      ['work', '--concurrency', 'many', ...APP],
      "--concurrency must be a whole number of 1 or more, not 'many'",
    ],
    ['a --grace that is no duration', ['work', '--grace', 'soon', ...APP], 'not a duration'],
    [
      'a --shutdown-timeout within the grace',
      ['work', '--grace', '9s', '--shutdown-timeout', '10s', ...APP],
      'longer than --grace',
    ],
    ['an option of another command', ['failed', '--all', ...APP], 'failed has no option --all'],
    ['two queues for failed', ['failed', '--queue', 'a,b', ...APP], 'takes one --queue'],
    ['a --max-jobs of 0', ['work', '--max-jobs', '0', ...APP], '--max-jobs must be a whole number'],
    ['a --max-time that is no duration', ['work', '--max-time', 'soon', ...APP], 'not a duration'],
    ['clear without --queue', ['clear', ...APP], 'Name the queue to clear'],
    ['prune without an age', ['prune', ...APP], 'needs --older-than'],
    ['prune with an empty age', ['prune', '--older-than', '', ...APP], 'needs --older-than'],
    ['prune with a negative age', ['prune', '--older-than=-1d', ...APP], '0 or more'],
    ['prune with a bare number', ['prune', '--older-than', '1', ...APP], 'needs a unit, such as 1d or 1s'],
    ['prune with a padded number', ['prune', '--older-than', ' 1.5 ', ...APP], 'needs a unit'],
    ['forget with neither ids nor --all', ['forget', ...APP], 'either ids or --all'],
    ['forget with an id and --queue', ['forget', '1', '--queue', 'a', ...APP], '--queue goes with --all'],
  ])('refuses %s', (_, args, message) => {
    expect(() => parseInvocation(args)).toThrow(message)
  })
})

test('work warns of a connection that no other process can reach', async () => {
  await using worker = spawnScript(command, { args: ['work', '--app', fixture('memory-app.ts')] })
  expect(await worker.waitForLine('in memory', { timeout: 25_000 })).toContain('another process')
})

test('status lists the queues that the jobs name, and warns of a connection in memory', async () => {
  expect(await runScript(command, { args: ['status', '--app', fixture('memory-app.ts')] })).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('in memory'),
    stdout:
      'queue     ready  delayed  running  failed  paused\n' +
      'default       0        0        0       0      no\n' +
      'shipping      0        0        0       0      no\n',
  })
})

describe('an application with many queues, which logs', () => {
  const run = (...args: string[]) => runScript(command, { args: [...args, '--app', fixture('noisy-app.ts')] })

  test('work says which queues it leaves, and whose they are', async () => {
    const { stdout } = await run('work', '--queue', 'shipping', '--stop-when-empty', '--no-schedule')
    expect(stdout.split('\n').filter((line) => line.startsWith('Not working'))).toEqual([
      'Not working on default, so another worker must run Charge, Refund.',
      "Not working on shipping of the connection 'other', so another worker must run Export.",
      'Not working on reports, so another worker must run digest.',
    ])
  })

  test('status --json is one value, with the queues of jobs and of tasks', async () => {
    const { code, stdout, stderr } = await run('status', '--json')
    expect(JSON.parse(stdout).map(({ queue }) => queue)).toEqual(['default', 'reports', 'shipping'])
    expect([code, stderr]).toEqual([0, expect.stringMatching(/booted.*shut down/s)])
  })

  test('schedule --json is one value', async () => {
    expect(JSON.parse((await run('schedule', '--json')).stdout)).toMatchObject([{ name: 'digest' }])
  })

  test('failed --json has each failure whole, also with data that JSON cannot hold', async () => {
    const { stdout } = await run('failed', '--json', '--connection', 'other')
    const [big, plain] = JSON.parse(stdout)
    expect(plain).toEqual({
      id: expect.any(String),
      name: 'Export',
      queue: 'shipping',
      attempts: 1,
      failedAt: expect.stringMatching(/^\d{4}-.*Z$/),
      data: { rows: 1 },
      error: { message: 'x'.repeat(1_000_000), stack: expect.any(String) },
    })
    expect(codec.unpack(big.data)).toEqual({ rows: 2n })
    expect(await run('failed', '--json')).toMatchObject({ code: 0, stdout: '[]\n' })
  })

  test('--json keeps the exit code of a failure, and prints no value', async () => {
    expect(await run('status', '--json', '--connection', 'nowhere')).toMatchObject({
      code: 1,
      stdout: '',
      stderr: expect.stringContaining('E_DRIVER_UNKNOWN'),
    })
  })
})

test('work gives up on a job in memory and on providers that hang, names them, and exits with 1', async () => {
  const args = ['work', '--shutdown-timeout', '3s', '--app', fixture('hanging-app.ts')]
  await using worker = spawnScript(command, { args })
  await worker.waitForLine('job started', { timeout: 25_000 })
  worker.kill('SIGTERM')
  expect(await worker.exited).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/Gave up on the job Hang [\da-f-]{36}/),
    stderr: expect.stringMatching(
      /lost: 1 on 'default'.*HangingProvider\.drain\(\).*HangingProvider\.shutdown\(\)/s,
    ),
  })
})

test.each([
  ["'facade-queue'", true],
  ['facade-queue work --app app.js', true],
  ['exec facade-queue work --app app.js', false],
])('work, started by the npm script %s, warns: %s', async (npm_lifecycle_script, warns) => {
  const args = ['work', '--stop-when-empty', '--app', fixture('memory-app.ts')]
  const { stdout } = await runScript(command, { args, env: { npm_lifecycle_script } })
  expect([stdout.includes('may keep SIGTERM'), stdout.includes('has stopped')]).toEqual([warns, true])
})

test('work ends at --max-time', async () => {
  const { code, stdout } = await runScript(command, {
    args: ['work', '--max-time', '10ms', '--app', fixture('memory-app.ts')],
  })
  expect([code, stdout]).toEqual([0, expect.stringContaining('reached --max-time')])
})

test('a module that this Node cannot load is explained', async () => {
  const { code, stderr } = await runScript(command, { args: ['work', '--app', fixture('../../README.md')] })
  expect([code, stderr]).toEqual([2, expect.stringContaining('Compile it first')])
})
