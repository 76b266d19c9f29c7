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

export default defineConfig({
  cwd: process.cwd(),
  entry: sources,
  root: 'src',
  platform: 'node',
  target: 'node20.19',
  fixedExtension: false,
  dts: true,
})
