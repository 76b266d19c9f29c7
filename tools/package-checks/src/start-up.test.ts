// What a start loads of the built packages. How long that takes is a benchmark.

import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import { beforeAll, expect, test } from 'vitest'
import { installProject, type FrameworkProject } from './framework-project.ts'
import { entryPointsOf, packageNames } from './workspace.ts'

const SERVICES = ['cache', 'events', 'http', 'log', 'mail', 'notifications', 'queue', 'storage']

let project: FrameworkProject
beforeAll(async () => {
  project = await installProject('start-up', ['core', ...SERVICES])
  return () => project.remove()
})

/** The files of node_modules that the project's program has loaded, and the classes that they declare. */
async function loadedBy(...args: string[]) {
  const files = (await project.finish(['main.cjs', ...args])).trim().split('\n')
  const code = files.map((file) => readFileSync(file, 'utf8')).join('\n')
  return {
    packages: [...new Set(files.map((file) => /.*node_modules\/(@[^/]+|[^/]+)/.exec(file)![1]))],
    classes: [...code.matchAll(/^var (\w+) = class/gm)].map(([, name]) => name),
  }
}

const LOADED_ON_USE = [
  ['RedisConnection', 'PostgresConnection', 'RedisStore', 'PostgresStore', 'BullmqConnection'],
  ['S3Driver', 'AzureDriver', 'QueueWorker', 'SchedulerLoop'],
].flat()

test.each(['import', 'require'])(
  'by %s, a driver, the worker and the schedule load on first use',
  async (how) => {
    const booted = await loadedBy(how)
    expect(booted.packages).toEqual(['@facade'])
    expect(booted.classes.filter((name) => LOADED_ON_USE.includes(name!))).toEqual([])

    const used = await loadedBy(how, 'use')
    expect(used.packages).toContain('croner')
    expect(used.classes).toEqual(expect.arrayContaining(LOADED_ON_USE))
  },
)

test('a bundler drops what is imported and not used, and keeps the set-up files', async () => {
  const entries = packageNames.flatMap((name) =>
    ['core', ...SERVICES].includes(name) ? [...entryPointsOf(name).keys()] : [],
  )
  const kept = []
  for (const entry of entries) {
    const file = join(project.directory, 'unused.mjs')
    writeFileSync(file, `import '${entry}'`)
    const external = ['vitest', '@jest/globals', 'bun:test']
    const options = {
      bundle: true,
      write: false,
      platform: 'node',
      format: 'esm',
      logLevel: 'error',
    } as const
    const { outputFiles } = await build({ entryPoints: [file], external, ...options })
    if (outputFiles[0]!.text !== '') kept.push(entry.replace('@facade/', ''))
  }
  expect(kept.sort()).toEqual([
    'core',
    'core/bun',
    'core/jest',
    'core/mocha',
    'core/node-test',
    'core/prevent-stray-calls',
    'core/vitest',
    'http/setup',
  ])
})
