import { guardStrayCall } from '@facade/core/support'

/** For the application's own calls. A worker that has started goes on under `preventStrayCalls()`. */
export function guardRealQueue(): void {
  guardStrayCall('BullMQ', 'Queue.fake()')
}
