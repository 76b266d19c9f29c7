// The build's rewrites, on the real Rolldown. Output in another form stands for a later version of it.

import { Rolldown } from 'tsdown'
import { expect, test } from 'vitest'
import {
  withOptionalImports,
  withoutDynamicImports,
  withoutExportGetters,
  withoutSlowImports,
} from '../../../scripts/build/rewrites.ts'

const SOURCES: Record<string, string> = {
  first: `
    import { inspect } from 'node:util'
    import { shared } from 'shared'
    export const load = () => import('ioredis').catch((error) => inspect([shared(), error]))`,
  second: `export { shared } from 'shared'; export const other = 1`,
  shared: `export function shared() { return Date.now() }`,
}

async function build(format: 'esm' | 'cjs', ...plugins: Rolldown.Plugin[]): Promise<string> {
  const sources: Rolldown.Plugin = {
    name: 'sources',
    resolveId: (id) => ({ id, external: !(id in SOURCES) }),
    load: (id) => SOURCES[id],
  }
  const names = `[name].${format === 'esm' ? 'js' : 'cjs'}`
  await using bundle = await Rolldown.rolldown({ input: ['first', 'second'], plugins: [sources, ...plugins] })
  const { output } = await bundle.generate({ format, entryFileNames: names, chunkFileNames: names })
  return output.map((file) => (file.type === 'chunk' ? file.code : '')).join('\n')
}

const reformat: Rolldown.Plugin = {
  name: 'reformat',
  renderChunk: (code) => code.replaceAll('"', "'").replaceAll(/get: function ?\(\)/g, 'get()'),
}

test.for([
  { format: 'esm', plugin: withoutSlowImports, result: 'getBuiltinModule("node:util")', missed: 'node:util' },
  { format: 'esm', plugin: withOptionalImports(['ioredis']), result: /try \{\s+import\(/, missed: 'ioredis' },
  { format: 'cjs', plugin: withoutDynamicImports, result: 'require("ioredis")', missed: 'ioredis' },
  { format: 'cjs', plugin: withoutExportGetters, result: /exports\.\w+ = shared;/, missed: 'shared' },
] as const)('$plugin.name rewrites, or else fails the build', async ({ format, plugin, result, missed }) => {
  expect(await build(format)).not.toMatch(result)
  expect(await build(format, plugin)).toMatch(result)
  await expect(build(format, reformat, plugin)).rejects.toThrow(`${plugin.name} no longer matches ${missed}`)
})
