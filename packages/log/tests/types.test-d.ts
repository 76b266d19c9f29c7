// Checked by the compiler, and never run.
import { createApp } from '@facade/core'
import type { Logger as CoreLogger } from '@facade/core/support'
import { fileChannel, Log, pinoChannel } from '@facade/log'
import pino from 'pino'
import { expectTypeOf } from 'vitest'

interface Order {
  id: number
}
declare const order: Order

Log.info('An interface is a context too', order)
expectTypeOf(Log.withContext({}, async () => 1)).toEqualTypeOf<Promise<number>>()
expectTypeOf(Log.getFacadeRoot()).toExtend<CoreLogger>()
Log.shouldReceive('info').once().with('message')
void createApp({
  config: { log: { channels: { own: pinoChannel(pino()), file: fileChannel({ path: 'a' }) } } },
})

// @ts-expect-error no such level
Log.assertLogged('warning')
// @ts-expect-error the message comes first
Log.info({ id: 1 }, 'message')
// @ts-expect-error a level is a name
void createApp({ config: { log: { level: 30 } } })
