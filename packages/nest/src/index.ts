export { FacadeModule, type FacadeAsyncOptions } from './module.ts'
