import { processWide } from '../copies/process-wide.ts'
import { warnOnce } from '../logging/warn-once.ts'
import { warnOfDriverOptions } from '../options/driver-options.ts'
import { warnOfUnknownOptions, type KnownOptions } from '../options/known-options.ts'
import { nearestName } from '../options/nearest-name.ts'
import { isPlainObject, show } from '../values.ts'

type Sections = Map<string, KnownOptions>

function sectionsOf(config: object): Sections {
  const byConfig = processWide('@facade/core:config-sections', () => new WeakMap<object, Sections>())
  if (!byConfig.has(config)) byConfig.set(config, new Map())
  return byConfig.get(config)!
}

/**
 * Says which keys a section of the config has. Any other gets a warning, when the application starts and from
 * `Config.set`. Call it in a provider's `register()`.
 *
 * @example
 * declareConfig(this.app, 'shop', knownOptions<ShopConfig>('config.shop', { currency: true }))
 */
export function declareConfig(app: { readonly config: object }, section: string, known: KnownOptions): void {
  sectionsOf(app.config).set(section, known)
}

/** Warns of the unknown keys in one section of a config, and of the unknown options of its drivers. */
export function checkSection(config: object, name: string, section: unknown): void {
  const sections = sectionsOf(config)
  const known = sections.get(name)
  if (known) warnOfUnknownOptions(section, known)
  if (!isPlainObject(section)) return
  if (known) return Object.values(section).flatMap(functionsIn).forEach(warnOfDriverOptions)
  const meant = [...sections].find(([ours, { names }]) => isMisnamedSection(name, section, ours, names))
  if (meant) warnOnce(`No service reads the config section ${show(name)}. Did you mean ${show(meant[0])}?`)
}

/** An application has sections of its own, so a name like ours is not enough: `blog` is no typo of `log`. */
function isMisnamedSection(
  name: string,
  section: Record<string, unknown>,
  ours: string,
  names: object,
): boolean {
  const keys = Object.keys(section)
  const shared = keys.filter((key) => Object.hasOwn(names, key))
  if (nearestName(name, [ours])) return shared.length > 0
  // A section that has only our keys, and drivers in them, is ours under another name, such as Laravel's `filesystems`.
  return shared.length === keys.length && shared.some((key) => functionsIn(section[key]).length > 0)
}

function functionsIn(value: unknown): unknown[] {
  return isPlainObject(value) ? Object.values(value).filter((item) => typeof item === 'function') : []
}
