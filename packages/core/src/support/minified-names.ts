import { show } from '../values.ts'
import { log } from './logger.ts'

/** Whether a class's name is as short as those that a minifier gives. */
export function looksMinified(name: string): boolean {
  return name.length <= 2
}

/**
 * Warns of the class names that look minified. Two builds can give one short name to different classes,
 * and no check in one process would notice. `property` is the static that sets a stored name.
 */
export function warnOfMinifiedNames(names: readonly string[], property: string): void {
  const minified = names.filter(looksMinified)
  if (minified.length === 0) return
  log(
    'warn',
    `The class names ${show(minified)} look minified, and may mean other classes in the next build. ` +
      `Give each a static ${property}.`,
  )
}
