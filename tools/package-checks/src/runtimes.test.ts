// Every package on its production driver: in CommonJS, in Bun, in Deno, in a bundle, and with both builds in one process.

import { readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createBucket, hasRedis, hasS3, startRedis, startS3, startSmtp, type SmtpServer } from 'test-servers'
import { beforeAll, describe, expect, test } from 'vitest'
import { installProject, type FrameworkProject } from './framework-project.ts'
import { entryPointsOf, nodes, root } from './workspace.ts'

const PACKAGES = [
  'core',
  'cache',
  'events',
  'http',
  'log',
  'mail',
  'notifications',
  'queue',
  'storage',
  'telemetry',
]
const OPEN_TELEMETRY = ['api@1.9', 'context-async-hooks@2', 'core@2', 'sdk-trace-base@2']
const PEERS = [
  'ioredis@6',
  'bullmq@6',
  '@aws-sdk/client-s3@3',
  '@aws-sdk/s3-request-presigner@3',
  ...OPEN_TELEMETRY.map((name) => `@opentelemetry/${name}`),
]

let project: FrameworkProject
let smtp: SmtpServer
let env: NodeJS.ProcessEnv

function useProject(name: string, others: string[], files: string[] = []): void {
  beforeAll(async () => {
    project = await installProject(name, PACKAGES, others)
    project.add(...files)
    return () => project.remove()
  })
}

/** Runs what calls `useEveryService()`, and gives its output. */
async function useEveryService(args: string[], program: string): Promise<string> {
  const earlier = smtp.messages.length
  const output = await project.finish(args, env, program)
  const [shipped, paid] = smtp.messages.slice(earlier).map(({ parsed }) => parsed)
  expect(shipped).toMatchObject({ text: 'On its way', attachments: [{ contentType: 'application/pdf' }] })
  expect(paid?.html).toContain('Thank you</strong>')
  return output
}

describe.skipIf(!hasRedis || !hasS3)('with Redis, SMTP and S3', () => {
  beforeAll(async () => {
    const [redis, s3] = await Promise.all([startRedis(), startS3()])
    smtp = await startSmtp()
    env = {
      REDIS_URL: redis.url,
      SMTP_URL: smtp.url,
      S3_OPTIONS: JSON.stringify({ ...s3.connection, bucket: await createBucket(s3.connection) }),
      AWS_EC2_METADATA_DISABLED: 'true',
      DENO_NO_UPDATE_CHECK: '1',
      DO_NOT_TRACK: '1',
      NO_COLOR: '1',
    }
    return () => Promise.all([redis.stop(), s3.stop(), smtp.stop()])
  })

  describe('CommonJS', () => {
    useProject('commonjs', PEERS, ['shop.ts'])
    const tsc = 'node_modules/typescript/bin/tsc'

    describe.each(Object.entries(nodes))('on Node %s', (_, node) => {
      test.each([
        ['babel-jest', []],
        ['ts-jest', ['--preset=ts-jest']],
      ])('Jest uses every service through %s', async (_, args) => {
        const jest = ['node_modules/jest/bin/jest.js', '--runInBand', ...args]
        expect(await useEveryService(jest, node)).toContain('2 passed, 2 total')
      })
    })

    test.each([
      ['commonjs', 'node10'],
      ['node16', 'node16'],
      ['preserve', 'bundler'],
    ])('TypeScript 5 finds every subpath with the module %s', async (module, resolution) => {
      const entries = PACKAGES.flatMap((name) => [...entryPointsOf(name).keys()])
      const imports = entries.map((entry) => `import type {} from '${entry}'`)
      writeFileSync(join(project.directory, 'entries.ts'), imports.join('\n'))
      await project.finish([
        tsc,
        '--noEmit',
        '--skipDefaultLibCheck',
        '--module',
        module,
        '--moduleResolution',
        resolution,
      ])
    })
  })

  describe('Bun', () => {
    useProject('bun', [...PEERS, 'bun@1.5'], ['shop.ts', 'smoke.ts'])

    test('uses every service', async () => {
      expect(await useEveryService(['smoke.ts'], 'node_modules/.bin/bun')).toBe('done\n')
    })
  })

  describe('Deno', () => {
    useProject('deno', [...PEERS, 'deno@2', '@types/node@20'], ['shop.ts', 'smoke.ts'])
    const deno = 'node_modules/.bin/deno'

    test('uses every service', async () => {
      expect(await useEveryService(['run', '-A', 'smoke.ts'], deno)).toBe('done\n')
    })

    test('isolates a test', async () => {
      expect(await project.finish(['test', '-A'], env, deno)).toContain('2 passed | 0 failed')
    })
  })

  describe("esbuild's ES module bundle", () => {
    useProject('esbuild', [...PEERS, 'esbuild'], ['shop.ts', 'smoke.ts'])
    const manual = readFileSync(join(root, 'docs/runtimes.md'), 'utf8')
    const command = /^```sh\n(npx esbuild [^]*?)\n```/m.exec(manual)![1]!
    const banner = /--banner:js=".*"/.exec(command)![0]

    test('without the banner, says to add it', async () => {
      await project.finish(['-c', command.replace(banner, '')], {}, 'bash')
      const { stderr } = await project.start(['dist/main.mjs'], env).exited
      expect(stderr).toContain(`which has no require(). Give esbuild ${banner}`)
      expect(stderr).not.toContain('npm install ioredis')
    })

    test("from the manual's command, uses every service with no node_modules", async () => {
      await project.finish(['-c', command.replace('main.ts', 'smoke.ts')], {}, 'bash')
      const away = join(project.directory, '../away.mjs')
      renameSync(join(project.directory, 'dist/main.mjs'), away)
      for (const node of Object.values(nodes)) expect(await useEveryService([away], node)).toMatch(/^done$/m)
    })
  })

  describe('both builds in one process', () => {
    useProject('both-builds', PEERS.slice(0, 2))

    test.each(Object.entries(nodes))('act as one on Node %s', async (_, node) => {
      const args = ['--import', '@facade/core/node-test', '--test', '--test-reporter=tap']
      expect(await project.finish(args, env, node)).toContain('# pass 25\n')
    })

    test("facade-queue runs a CommonJS application's jobs", async () => {
      const args = ['node_modules/.bin/facade-queue', 'work', '--app', 'app.cjs']
      expect(await project.finish(args, env)).toContain('shipped 7')
    })
  })
})
