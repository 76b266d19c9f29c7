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

export const works: Work[] = [
  {
    title: 'Import and boot all seven packages',
    unit: 'ms',
    operations: 3,
    contenders: { Facade: starting('facade.mjs'), 'bare node': starting('bare.mjs') },
    targets: [{ against: ['bare node'], withinMs: 50 }],
  },
]
