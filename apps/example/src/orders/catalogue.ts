import { Cache } from '@facade/cache'
import { DB, type Product } from '../database.ts'

export function listProducts(): Promise<Product[]> {
  return Cache.remember('products', '10m', () => DB.table('products').orderBy('cents', 'desc'))
}
