import { mergeConfig } from 'tsdown'
import shared from '../../tsdown.shared.ts'

// Inlined, its `require('pino')` would turn into a call that the user's bundler cannot follow.
export default mergeConfig(shared, { deps: { neverBundle: ['#load-pino'] } })
