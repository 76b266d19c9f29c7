// Each package, with only core beside it, in a project outside the checkout.

import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build, transform, type BuildOptions } from 'esbuild'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { blocksUnder } from './recipes.ts'
import { packInto, tarballIn } from './tarballs.ts'
import { entryPointsOf, nodes, packageNames, root, run } from './workspace.ts'

const OPTIONAL_PEERS = ['ioredis', 'pg', 'bullmq', '@aws-sdk', '@jest', 'vitest']
const FORMATS = [
  ['esm', 'mjs'],
  ['cjs', 'cjs'],
] as const

/** What a package's users already have, and what a bundle of that asks for. */
const FRAMEWORKS: Record<string, { packages: string[]; bundle: BuildOptions }> = {
  telemetry: { packages: ['@opentelemetry/api@1'], bundle: {} },
  nest: {
    packages: ['@nestjs/core@11', '@nestjs/common@11'],
    bundle: {
      external: ['@nestjs/microservices', '@nestjs/platform-express', '@nestjs/websockets', 'class-*'],
      banner: {
        js: "globalThis.require ??= (name) => process.getBuiltinModule('node:module').createRequire(process.argv[1])(name);",
      },
    },
  },
}

const scratch = mkdtempSync(join(tmpdir(), 'facade-install-'))
const tarballOf = (name: string) => tarballIn(scratch, name)
const jobOf = (name: string) => join(import.meta.dirname, `../jobs/${name}.ts`)

beforeAll(() => packInto(scratch))
afterAll(() => rmSync(scratch, { recursive: true }))

function createProject(name: string): string {
  const project = join(scratch, name)
  mkdirSync(project)
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }')
  return project
}

/** Every job prints `done` when its checks have passed, and must then exit by itself. */
async function expectToRun(project: string, file: string): Promise<void> {
  // Node could `require` a library that is only an ES module, and Jest could not.
  const args = ['--no-experimental-require-module', file]
  for (const node of Object.values(nodes))
    expect(await run(project, node, ...args), `${file} on ${node}`).toMatch(/^done$/m)
}

async function expectJobToRun(project: string, name: string): Promise<void> {
  for (const [format, extension] of FORMATS) {
    const { code } = await transform(readFileSync(jobOf(name), 'utf8'), {
      loader: 'ts',
      format,
      target: 'node20',
    })
    writeFileSync(join(project, `job.${extension}`), code)
    await expectToRun(project, `job.${extension}`)
  }
}

describe.each(packageNames)('@facade/%s', (name) => {
  const withCore = [...new Set(['core', name])]
  const { packages: framework = [], bundle } = FRAMEWORKS[name] ?? {}

  test('passes publint, and attw in every resolution mode', async () => {
    await run(import.meta.dirname, 'publint', 'run', '--strict', tarballOf(name))
    expect(await run(import.meta.dirname, 'attw', tarballOf(name))).toContain(`@facade/${name}`)
  })

  describe('from a tarball', () => {
    let project: string
    beforeAll(async () => {
      project = createProject(`${name}-tarball`)
      await run(
        project,
        'npm',
        'install',
        '--prefer-offline',
        '@types/node@20',
        ...framework,
        ...withCore.map(tarballOf),
      )
      copyFileSync(jobOf(name), join(project, 'job.ts'))
    })

    test('brings no optional peer, and no other package of our scope', () => {
      expect(
        readdirSync(join(project, 'node_modules')).filter((entry) => OPTIONAL_PEERS.includes(entry)),
      ).toEqual([])
      expect(readdirSync(join(project, 'node_modules/@facade')).sort()).toEqual(withCore.toSorted())
    })

    test('runs on Node 20 and 24, by import and by require', () => expectJobToRun(project, name))

    test('type-checks without skipLibCheck, as an ES module and as CommonJS', async () => {
      const imports = [...entryPointsOf(name).keys()].map((entry) => `import type {} from '${entry}'`)
      const compilerOptions = {
        strict: true,
        module: 'node16',
        target: 'es2022',
        types: ['node'],
        noEmit: true,
      }
      for (const file of ['entries.ts', 'entries.cts']) writeFileSync(join(project, file), imports.join('\n'))
      copyFileSync(jobOf(name), join(project, 'required.cts'))
      writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
      expect(await run(project, 'tsc')).toBe('')
    })

    test.each(FORMATS)('runs as a minified %s bundle, away from node_modules', async (format, extension) => {
      const away = createProject(`${name}-${format}-bundle`)
      const outfile = join(away, `job.${extension}`)
      const { code } = await transform(readFileSync(jobOf(name), 'utf8'), { loader: 'ts', format })
      await build({
        stdin: { contents: code, resolveDir: project },
        // Without the `module` condition, so that a job which says `require` gets the CommonJS build.
        conditions: [],
        outfile,
        bundle: true,
        minify: true,
        platform: 'node',
        format,
        ...bundle,
      })
      await expectToRun(away, outfile)
    })
  })

  test('runs from a git URL, as last committed, and has its pages', async () => {
    const project = createProject(`${name}-git`)
    const [allowBuilds, add] = blocksUnder('docs/install.md', 'Install from git').map((block) =>
      block
        .replaceAll('cache', name === 'core' ? 'cache' : name)
        .replaceAll('file:///srv/facade', pathToFileURL(root).href),
    )
    writeFileSync(join(project, 'pnpm-workspace.yaml'), allowBuilds!)
    await run(project, 'sh', '-c', [add!.trim(), ...framework].join(' '))
    await expectJobToRun(project, name)
    expect(readdirSync(join(project, 'node_modules/@facade', name, 'docs'))).toContain('README.md')
  })
})
