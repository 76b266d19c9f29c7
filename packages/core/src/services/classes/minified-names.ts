import { looksMinified } from '../../runtime/copies/names.ts'
import { log } from '../../runtime/logging/logger.ts'
import { show } from '../../runtime/values.ts'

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
