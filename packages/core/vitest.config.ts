import { mergeConfig } from 'vitest/config'
import shared from '../../vitest.shared.ts'

// The isolation tests wait until all 200 of them are running at once.
export default mergeConfig(shared, { test: { maxConcurrency: 200 } })
