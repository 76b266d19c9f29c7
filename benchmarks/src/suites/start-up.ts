import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { expectResult, type Contender, type Work } from '../work.ts'

// The programs are JavaScript, so that neither pays for stripping types.
const starting =
  (program: string): Contender =>
  () => ({
    run(operations) {
      const file = join(import.meta.dirname, '../start-up', program)
      for (let done = 0; done < operations; done++)
        expectResult(execFileSync(process.execPath, [file]).toString(), 'done\n')
    },
  })

const work = (format: string, extension: string): Work => ({
  title: `Import and boot seven packages, ${format}`,
  unit: 'ms',
  operations: 3,
  contenders: { Facade: starting(`facade.${extension}`), 'bare Node': starting(`bare.${extension}`) },
  releases: { 'Facade 0.2': '559314d' },
  baseline: 'bare Node',
  targets: [{ against: ['Facade 0.2'], atLeast: 2 }],
})

export const works: Work[] = [work('ESM', 'mjs'), work('CommonJS', 'cjs')]
