export { Deadlines, type Deadline } from './deadlines.ts'
export { atEndOfTick } from '@facade/core/support'
