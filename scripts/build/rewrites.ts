import type { Rolldown } from 'tsdown'

const inTry = (statements: string) =>
  `new Promise((resolve, reject) => { try { ${statements} } catch (error) { reject(error); } })`

/** An `import` of these runs every lazy getter that they have, which loads a dozen more modules of Node's. */
export const withoutSlowImports: Rolldown.Plugin = {
  name: 'without-slow-imports',
  renderChunk(code, { fileName }) {
    if (!fileName.endsWith('.js')) return undefined
    return code.replaceAll(
      /^import (\{.*\}) from "(node:(?:util|fs))";$/gm,
      (_, names: string, module: string) =>
        `const ${names.replaceAll(' as ', ': ')} = process.getBuiltinModule("${module}");`,
    )
  },
}

/** The source marks an optional peer with `import().catch`, which esbuild understands. webpack needs a `try`. */
export const withOptionalImports: Rolldown.Plugin = {
  name: 'with-optional-imports',
  renderChunk(code, { fileName }) {
    if (!fileName.endsWith('.js')) return undefined
    return code.replaceAll(/\bimport\("[^"]+"\)(?=\.catch\()/g, (load) =>
      inTry(`${load}.then(resolve, reject);`),
    )
  },
}

/**
 * Jest's default mode has no `import()`, so the CommonJS build loads a package lazily with `require`. The `try` is
 * what tells a user's bundler that the package may be absent. Rolldown's own `dynamicImportInCjs: false` has none.
 */
export const withoutDynamicImports: Rolldown.Plugin = {
  name: 'without-dynamic-imports',
  renderChunk(code, { fileName }) {
    if (!fileName.endsWith('.cjs')) return undefined
    return code.replaceAll(/\bimport\(("[^"]+")\)/g, (_, name: string) =>
      inTry(`const loaded = require(${name}); resolve({ default: loaded, ...loaded });`),
    )
  },
}

/**
 * Rolldown exports all that a shared chunk has through getters, which made a cache read a third slower than in the
 * other build. A constant or a function needs none.
 */
export const withoutExportGetters: Rolldown.Plugin = {
  name: 'without-export-getters',
  renderChunk(code, { fileName }) {
    if (!fileName.endsWith('.cjs')) return undefined
    const constants = [...code.matchAll(/^(?:const|(?:async )?function) ([\w$]+)/gm)].map(([, name]) => name)
    return code.replaceAll(
      /^Object\.defineProperty\(exports, ['"]([\w$]+)['"], \{\s+enumerable: true,\s+get: function ?\(\) \{\s+return ([\w$]+);\s+\}\s+\}\);/gm,
      (getter, exported: string, local: string) =>
        constants.includes(local) ? `exports.${exported} = ${local};` : getter,
    )
  },
}
