// A class that a package exports needs a brand, or `instanceof` fails between its `import` and `require` builds.

import { expect, test, vi } from 'vitest'
import { packageNames } from './workspace.ts'

type Class = (new () => object) & { prototype: object }

async function loadClasses(name: string): Promise<[string, Class][]> {
  vi.resetModules()
  const exports = Object.entries((await import(`../../../packages/${name}/dist/index.js`)) as object)
  return exports.filter(
    (entry): entry is [string, Class] =>
      typeof entry[1] === 'function' && Function.prototype.toString.call(entry[1]).startsWith('class'),
  )
}

test.each(packageNames)('instanceof gives the same answers across two copies of %s', async (name) => {
  const [first, second] = [await loadClasses(name), await loadClasses(name)]
  expect(first[0]![1]).not.toBe(second[0]![1])

  const answers = (makers: [string, Class][]) =>
    makers.map(([made, { prototype }]) => ({
      made,
      instanceOf: first
        .filter(([, Class]) => Object.create(prototype) instanceof Class)
        .map(([name]) => name),
    }))
  expect(answers(second)).toEqual(answers(first))
  for (const [exported, Class] of first) expect(Class.name).toBe(exported)
})
