import startApp from '@/lib/facade'
import { placeOrder } from '@/lib/shop'

export async function POST() {
  await startApp()
  return Response.json(await placeOrder('route'))
}
