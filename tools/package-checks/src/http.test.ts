// Http.fake() with real clients and no application, under each test runner.

import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, test } from 'vitest'
import { installProject, type FrameworkProject } from './framework-project.ts'
import { expectVerdictsAsTitled, fromJestJson, fromJunit } from './test-results.ts'
import { nodes } from './workspace.ts'

// got 11 is the last that Jest can load, and Vitest 4 and undici 7 the last that run on Node 20.
const OTHERS = ['jest@30', 'vitest@4', 'axios@1', 'got@11', 'stripe@23', 'undici@7']

let project: FrameworkProject
beforeAll(async () => {
  project = await installProject('http', ['core', 'http'], OTHERS)
  return () => project.remove()
})

describe.each(Object.entries(nodes))('on Node %s', (major, node) => {
  const outputOf = async (...args: string[]) => (await project.start(args, {}, node).exited).stdout

  test('Jest, in CommonJS', async () => {
    const options = [
      '--runInBand',
      '--testSequencer=./by-name.js',
      '--maxConcurrency=200',
      '--testTimeout=60000',
    ]
    expectVerdictsAsTitled(
      fromJestJson(await outputOf('node_modules/jest/bin/jest.js', ...options, '--json')),
      212,
    )
  })

  test('node:test', async () => {
    const setUp = ['--import', '@facade/core/node-test', '--import', '@facade/http/setup']
    expectVerdictsAsTitled(
      fromJunit(await outputOf(...setUp, '--test', '--test-reporter=junit', 'node.js')),
      210,
    )
  })

  test('Vitest', async () => {
    const report = join(project.directory, `junit-${major}.xml`)
    await outputOf('node_modules/vitest/vitest.mjs', 'run', '--reporter=junit', `--outputFile=${report}`)
    expectVerdictsAsTitled(fromJunit(readFileSync(report, 'utf8')), 210)
  })
})
