// Each package's `prepack` script runs this in the package's directory.

import { basename } from 'node:path'
import { writePackageDocs } from './package-docs.ts'

writePackageDocs(basename(process.cwd()))
