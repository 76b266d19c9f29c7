// A start pays for each file and for each byte. So the main entry's code is one file, and a driver's subpath adds one more.
// Left alone, Rolldown would make a file for each set of entries that share something.

import { relative } from 'node:path'
import type { Rolldown } from 'tsdown'

/** What every program that uses the package imports. Only core has the second. */
const MAIN_ENTRY = /^src\/(?:index|support)\.ts$/
const DRIVER_ENTRY = /^src\/drivers\/[^/]+\.ts$/
/** What the drivers for providers' APIs share. It is too large for the main file. */
const API_BASE = /^src\/drivers\/api\//

const pathOf = (id: string) => relative('.', id).replaceAll('\\', '/')
const isSource = (id: string) => /(?<!\.d)\.ts$/.test(id)
const isApiBase = (id: string) => isSource(id) && API_BASE.test(pathOf(id))

export function codeSplittingFor(entries: readonly string[]): Rolldown.CodeSplittingOptions {
  // With one entry, Rolldown makes one file by itself.
  if (entries.length === 1) return {}
  return {
    groups: [{ name: (id, graph) => (isMain(id, graph) ? 'main' : null) }, { name: 'api', test: isApiBase }],
  }
}

/** Whether the main entry needs a module, or a driver's subpath shares it with the code that it loads later. */
function isMain(id: string, graph: Rolldown.ChunkingContext): boolean {
  if (!isSource(id) || isApiBase(id) || graph.getModuleInfo(id)!.isEntry) return false
  const roots = rootsOf(id, graph)
  const isFor = (kind: RegExp) => roots.some((root) => root.isEntry && kind.test(pathOf(root.id)))
  return isFor(MAIN_ENTRY) || (isFor(DRIVER_ENTRY) && roots.length > 1 && pathOf(id).startsWith('src/'))
}

/** The entries and the targets of `import()` that load a module. */
function rootsOf(id: string, graph: Rolldown.ChunkingContext): Rolldown.ModuleInfo[] {
  const ids = new Set([id])
  for (const each of ids) graph.getModuleInfo(each)!.importers.forEach((importer) => ids.add(importer))
  return [...ids]
    .map((each) => graph.getModuleInfo(each)!)
    .filter(({ isEntry, dynamicImporters }) => isEntry || dynamicImporters.length > 0)
}
