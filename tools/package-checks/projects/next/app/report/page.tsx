import startApp from '@/lib/facade'
import { placeOrder } from '@/lib/shop'

export default async function Report() {
  await startApp()
  return <p>{await placeOrder('page')}</p>
}
