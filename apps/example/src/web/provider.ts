import { once } from 'node:events'
import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { ServiceProvider } from '@facade/core'
import { serve } from '@hono/node-server'
import { routesFor } from './routes.ts'

export class WebServiceProvider extends ServiceProvider {
  #server: Server | undefined

  override async boot(): Promise<void> {
    const port = Number(process.env.PORT ?? 3000)
    this.#server = serve({ fetch: routesFor(this.app).fetch, hostname: '127.0.0.1', port }) as Server
    await once(this.#server, 'listening')
    console.log(`The shop is open at http://127.0.0.1:${(this.#server.address() as AddressInfo).port}`)
  }

  /** Requests under way finish while every service is still there. */
  override async drain(): Promise<void> {
    const server = this.#server!
    // A browser opens connections ahead of need, and `close` would wait for those.
    setTimeout(() => server.closeAllConnections(), 2000).unref()
    await once(server.close(), 'close')
  }
}
