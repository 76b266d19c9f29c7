import { readFileSync } from 'node:fs'
import { isDeepStrictEqual } from 'node:util'

interface Manifest extends Record<string, unknown> {
  exports: Record<string, string | { '@facade/source': string }>
  bin?: Record<string, string>
  peerDependencies?: Record<string, string>
}

export interface EntryPoints {
  /** The source of each subpath of `exports`. */
  readonly modules: string[]
  readonly commands: string[]
  readonly peers: string[]
}

/** Reads what to build from the package in the current directory, and throws if it would not ship all of that. */
export function readEntryPoints(): EntryPoints {
  const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as Manifest
  const sources = Object.entries(manifest.exports).flatMap(([subpath, target]) =>
    typeof target === 'string' ? [] : [{ subpath, source: target['@facade/source'] }],
  )

  const wrong = Object.entries(fieldsFor(sources)).filter(
    ([field, value]) => !isDeepStrictEqual(manifest[field], value),
  )
  if (wrong.length > 0)
    throw new Error(`package.json needs these fields:\n${JSON.stringify(Object.fromEntries(wrong), null, 2)}`)

  return {
    peers: Object.keys(manifest.peerDependencies ?? {}),
    modules: sources.map(({ source }) => source),
    commands: Object.values(manifest.bin ?? {}).map((file) =>
      file.replace('dist/', 'src/').replace(/\.js$/, '.ts'),
    ),
  }
}

function fieldsFor(sources: { subpath: string; source: string }[]): object {
  const exports: Record<string, unknown> = {}
  const subpathTypes: Record<string, string[]> = {}
  for (const { subpath, source } of sources) {
    const built = source.replace('src/', 'dist/').replace(/\.ts$/, '')
    exports[subpath] = {
      '@facade/source': source,
      // Only bundlers know this one. It gives them one copy for both `import` and `require`.
      module: `${built}.js`,
      require: { types: `${built}.d.cts`, default: `${built}.cjs` },
      types: `${built}.d.ts`,
      default: `${built}.js`,
    }
    if (subpath !== '.') subpathTypes[subpath.slice('./'.length)] = [`${built}.d.cts`]
  }
  return {
    exports: { ...exports, './package.json': './package.json' },
    // With `"module": "commonjs"`, TypeScript 5 reads these three and not `exports`.
    main: './dist/index.cjs',
    types: './dist/index.d.cts',
    typesVersions: sources.length > 1 ? { '*': subpathTypes } : undefined,
  }
}
