import { Cache } from '@facade/cache'
import { Bus } from '@facade/queue'
import startApp from '@/lib/facade'
import { ShipOrder } from '@/lib/ship-order'

/** Runs the job in this process, and tells which version of it that was. */
export async function POST() {
  await startApp()
  await Bus.dispatchSync(new ShipOrder({ source: 'here' }))
  return Response.json(await Cache.get('shipped:here'))
}

/** Reads what a worker has stored. */
export async function GET(request: Request) {
  await startApp()
  return Response.json(await Cache.get(`shipped:${new URL(request.url).searchParams.get('source')}`, null))
}
