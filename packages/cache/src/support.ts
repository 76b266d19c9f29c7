// What the queue's middleware needs of the cache, beyond its facades.

export { LockRenewal } from './locks/renewal.ts'
