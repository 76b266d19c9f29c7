// A set-up file for any runner, which calls `preventStrayCalls()` for all tests.

import { runtime } from './runtime/state.ts'

runtime.processLayer.preventsStrayCalls = true
