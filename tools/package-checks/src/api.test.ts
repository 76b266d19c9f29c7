// A released API never changes. A snapshot may gain lines, which `pnpm --filter package-checks check api -u` writes.

import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { entryPointsOf, packageNames, root } from './workspace.ts'

const withoutComments = (file: string) =>
  readFileSync(file, 'utf8').replaceAll(/^\s*(\/\*[^]*?\*\/|\/\/.*)$/gm, '')

function exportsOf(file: string): string[] {
  const text = withoutComments(file)
  const listed = [...text.matchAll(/^export (type )?\{(.*)\}/gm)].flatMap(([, type = '', names]) =>
    names!.split(',').flatMap((name) => (name.trim() ? type + name.trim() : [])),
  )
  const declared = [...text.matchAll(/^export (?:declare )?(?:abstract )?\w+ (\w+)/gm)].map(
    ([, name]) => name!,
  )
  const names = [...listed, ...declared].map((name) => name.trim().replace(/\S+ as /, ''))
  return [...new Set(names)].filter(Boolean).sort()
}

/** In alphabetical order, so that it does not matter in which file the bundler puts each one. */
function declarationsOf(name: string): string[] {
  const dist = join(root, 'packages', name, 'dist')
  return readdirSync(dist, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.d.ts'))
    .flatMap((file) => withoutComments(join(dist, file)).split(/\n(?=[a-z])/))
    .filter((statement) => !/^\s*(import |export (type )?\{|$)/.test(statement))
    .map((statement) =>
      statement
        .trim()
        .replace(/^export /, '')
        .replaceAll(/\n\s*\n/g, '\n')
        .replaceAll(/-[\da-f]{8}\.js/g, '.js'),
    )
    .sort()
}

test.each(packageNames)('the public API of %s is as recorded', async (name) => {
  const entries = [...entryPointsOf(name)].map(([entry, file]) =>
    [`# ${entry}`, ...exportsOf(file)].join('\n'),
  )
  const snapshot = [...entries, ['# Declarations', ...declarationsOf(name)].join('\n')].join('\n\n')
  await expect(`${snapshot}\n`).toMatchFileSnapshot(`../api/${name}.txt`)
})
