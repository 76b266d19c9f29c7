import { optionalService } from '../../runtime/facade/services.ts'
import { warnOnce } from '../../runtime/logging/warn-once.ts'
import { isPlainObject } from '../../runtime/values.ts'
import { knownTaskOptions, readTaskOptions } from '../tasks/options.ts'
import { QUEUE_HINT, queueKey, type TaskOptions } from '../tasks/tasks.ts'
import { warnOfIgnoredMembers, warnOfMisspeltMembers } from './members.ts'

const OPTIONS = knownTaskOptions('static queued')

/** The options in the `static queued` of a mailable or a notification, or `undefined` if its class is not queued. */
export function queuedOptionsOf(instance: object): TaskOptions | undefined {
  const { name, queued } = Object(instance?.constructor) as { name?: string; queued?: unknown }
  if (queued === true) return {}
  if (isPlainObject(queued)) return readTaskOptions(queued, OPTIONS)
  if (queued)
    warnOnce(`The static 'queued' of ${name} is ignored. Give true, or an object such as { tries: 3 }.`)
  return undefined
}

/** Whether `send()` queues this mailable or notification. A fake needs no queue for that. */
export function shouldQueue(instance: object, isFake: boolean): boolean {
  const Class = instance?.constructor
  if (typeof Class !== 'function') return false
  if (!queuedOptionsOf(instance)) {
    const advice = () => 'Write static queued = true.'
    warnOfMisspeltMembers(Class, ['queued'])
    warnOfIgnoredMembers(Class, ['shouldQueue'], advice)
    warnOfIgnoredMembers(instance, ['queued', 'shouldQueue'], advice)
    return false
  }
  if (isFake || optionalService(queueKey)) return true
  warnOnce(
    `${Class.name} is sent now in spite of its static queued, because there is no queue. ${QUEUE_HINT}`,
  )
  return false
}
