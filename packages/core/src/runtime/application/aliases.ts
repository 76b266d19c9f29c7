import { processWide } from '../copies/process-wide.ts'
import { ApplicationError } from '../errors.ts'

const globals = globalThis as Record<string, unknown>
const claimsByName = processWide('@facade/core:alias-claims', () => new Map<string, { facade: unknown }[]>())

/** Puts facades on `globalThis`, all or none, and returns the function that takes them off again. */
export function installAliases(aliases: Readonly<Record<string, unknown>>): () => void {
  const entries = Object.entries(aliases)
  for (const [name, facade] of entries) {
    const holder = claimsByName.get(name)?.at(-1)
    if (name in globals && globals[name] !== (holder ? holder.facade : facade)) {
      throw new ApplicationError(
        'E_ALIAS_TAKEN',
        `The alias '${name}' would overwrite the global of that name. Give it another name, or import the facade.`,
      )
    }
  }
  const releases = entries.map(([name, facade]) => claim(name, facade))
  return () => releases.forEach((release) => release())
}

/** Applications overlap in tests and hot reloads. A name stays until the last one that claimed it is gone. */
function claim(name: string, facade: unknown): () => void {
  const own = { facade }
  const claims = claimsByName.get(name) ?? []
  claimsByName.set(name, claims)
  claims.push(own)
  globals[name] = facade
  return () => {
    claims.splice(claims.indexOf(own), 1)
    if (claims.length > 0) globals[name] = claims.at(-1)!.facade
    else delete globals[name]
  }
}
