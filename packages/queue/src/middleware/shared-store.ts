import { Cache } from '@facade/cache'
import { show, warnOnce } from '@facade/core/support'
import type { JobContext } from '../jobs/job.ts'
import { isOnSharedQueue } from '../worker/attempt.ts'

/** Only a warning, because an application with one worker process is right as it is. */
export function warnIfStoreIsLocal(middleware: string, store: string | undefined, context: JobContext): void {
  if (!isOnSharedQueue(context) || !Cache['~support'].isProcessLocal(store)) return
  warnOnce(
    `${middleware} holds only within this process, because the ${store === undefined ? 'default cache store' : `cache store ${show(store)}`} ` +
      'is in memory, and other workers can share the queue. Use redisStore() or postgresStore().',
  )
}
