// These rewrite Rolldown's output as text. Each then checks its result by other means, and fails the build if a new
// Rolldown writes a form that it has missed.

import type { Rolldown } from 'tsdown'

/** An `import` of one of these costs a resolution and a wrapper, and runs lazy getters that load more of Node. */
const SLOW_IMPORT = /^node:(?:async_hooks|buffer|diagnostics_channel|events|fs|path|timers|url|util)$/

const inTry = (statements: string) =>
  `new Promise((resolve, reject) => { try { ${statements} } catch (error) { reject(error); } })`

interface Rewrite {
  readonly extension: '.js' | '.cjs'
  rewrite(code: string): string
  /** What the rewrite should have changed and has not, found in the syntax tree of its result. */
  missed(nodes: Node[]): unknown[]
}

/** A node of an ESTree syntax tree, with the members that the checks read. */
interface Node {
  readonly type: string
  readonly name?: string
  readonly kind?: string
  readonly value?: unknown
  readonly [child: string]: unknown
}

function plugin(name: string, rewrite: Rewrite): Rolldown.Plugin {
  return {
    name,
    renderChunk(code, { fileName }) {
      if (!fileName.endsWith(rewrite.extension)) return undefined
      const result = rewrite.rewrite(code)
      const missed = rewrite.missed(nodesOf(this.parse(result)))
      if (missed.length > 0) this.error(`${name} no longer matches ${missed.join(', ')} in ${fileName}.`)
      return result
    },
  }
}

function nodesOf(tree: unknown): Node[] {
  if (typeof tree !== 'object' || tree === null) return []
  const below = Object.values(tree).flatMap(nodesOf)
  return 'type' in tree ? [tree as Node, ...below] : below
}

const ofType = (nodes: Node[], type: string) => nodes.filter((node) => node.type === type)
const sourcesOf = (nodes: Node[], type: string) =>
  ofType(nodes, type).map(({ source }) => String((source as Node).value))

export const withoutSlowImports = plugin('without-slow-imports', {
  extension: '.js',
  rewrite: (code) =>
    code.replaceAll(/^import (\{.*\}|\w+) from "(.+)";$/gm, (statement, names: string, module: string) =>
      SLOW_IMPORT.test(module)
        ? `const ${names.replaceAll(' as ', ': ')} = process.getBuiltinModule("${module}");`
        : statement,
    ),
  missed: (nodes) => sourcesOf(nodes, 'ImportDeclaration').filter((module) => SLOW_IMPORT.test(module)),
})

/** The source marks an optional peer with `import().catch`, which esbuild understands. webpack needs a `try`. */
export const withOptionalImports = (peers: readonly string[]) =>
  plugin('with-optional-imports', {
    extension: '.js',
    rewrite: (code) =>
      code.replaceAll(/\bimport\("[^"]+"\)(?=\.catch\()/g, (load) => inTry(`${load}.then(resolve, reject);`)),
    missed(nodes) {
      const inTries = new Set(ofType(nodes, 'TryStatement').flatMap(({ block }) => nodesOf(block)))
      const outside = nodes.filter((node) => !inTries.has(node))
      return sourcesOf(outside, 'ImportExpression').filter((module) => peers.includes(module))
    },
  })

/**
 * Jest's default mode has no `import()`, so the CommonJS build loads a package lazily with `require`. The `try` is
 * what tells a user's bundler that the package may be absent. Rolldown's own `dynamicImportInCjs: false` has none.
 */
export const withoutDynamicImports = plugin('without-dynamic-imports', {
  extension: '.cjs',
  rewrite: (code) =>
    code.replaceAll(/\bimport\(("[^"]+")\)/g, (_, name: string) =>
      inTry(`const loaded = require(${name}); resolve({ default: loaded, ...loaded });`),
    ),
  missed: (nodes) => sourcesOf(nodes, 'ImportExpression'),
})

/**
 * Rolldown exports all that a shared chunk has through getters, which made a cache read a third slower than in the
 * other build. A constant or a function needs none.
 */
export const withoutExportGetters = plugin('without-export-getters', {
  extension: '.cjs',
  rewrite(code) {
    const constants = [...code.matchAll(/^(?:const|(?:async )?function) ([\w$]+)/gm)].map(([, name]) => name)
    return code.replaceAll(
      /^Object\.defineProperty\(exports, ['"]([\w$]+)['"], \{\s+enumerable: true,\s+get: function ?\(\) \{\s+return ([\w$]+);\s+\}\s+\}\);/gm,
      (getter, exported: string, local: string) =>
        constants.includes(local) ? `exports.${exported} = ${local};` : getter,
    )
  },
  missed([program]) {
    const statements = program!.body as Node[]
    const constants = [
      ...ofType(statements, 'FunctionDeclaration'),
      ...statements.flatMap(({ kind, declarations }) => (kind === 'const' ? (declarations as Node[]) : [])),
    ].map(({ id }) => (id as Node).name)
    return ofType(statements, 'ExpressionStatement')
      .map((statement) => ofType(nodesOf(statement), 'Identifier').map(({ name }) => name))
      .filter((names) => ['defineProperty', 'exports', 'get'].every((name) => names.includes(name)))
      .map((names) => names.at(-1))
      .filter((local) => constants.includes(local))
  },
})
