import { readFileSync } from 'node:fs'
import { defineConfig } from 'tsdown'

interface Manifest {
  exports: Record<string, string | { '@facade/source': string }>
  bin?: Record<string, string>
}

// Runs in each package's directory. Its `exports` map is the one list of entry points.
const { exports, bin = {} } = JSON.parse(readFileSync('package.json', 'utf8')) as Manifest

const sources = [
  ...Object.values(exports).flatMap((target) =>
    typeof target === 'string' ? [] : [target['@facade/source']],
  ),
  ...Object.values(bin).map((file) => file.replace('dist/', 'src/').replace(/\.js$/, '.ts')),
]

/** An `import` of these runs every lazy getter that they have, which loads a dozen more modules of Node's. */
function withoutSlowImports(code: string, { fileName }: { fileName: string }): string | undefined {
  if (!fileName.endsWith('.js')) return undefined
  return code.replaceAll(
    /^import (\{.*\}) from "(node:(?:util|fs))";$/gm,
    (_, names: string, module: string) =>
      `const ${names.replaceAll(' as ', ': ')} = process.getBuiltinModule("${module}");`,
  )
}

export default defineConfig({
  cwd: process.cwd(),
  entry: sources,
  root: 'src',
  platform: 'node',
  target: 'node20.19',
  fixedExtension: false,
  dts: true,
  plugins: [{ name: 'built-ins', renderChunk: withoutSlowImports }],
  outputOptions: {
    // Each file costs a program about a millisecond at start-up, so what entry points share is one file.
    codeSplitting: {
      groups: [{ name: 'shared', test: /(?<!\.d)\.ts$/, tags: ['$initial'], minShareCount: 2 }],
    },
    comments: { jsdoc: false },
  },
})
