import { useEveryService } from './shop.ts'

await useEveryService()
console.log('done')
