import { ApplicationError } from '../errors.ts'
import { runtime } from '../state.ts'

const globals = globalThis as Record<string, unknown>

/** Puts facades on `globalThis`, all or none, and returns the function that takes them off again. */
export function installAliases(aliases: Readonly<Record<string, unknown>>): () => void {
  const entries = Object.entries(aliases)
  for (const [name, facade] of entries) {
    const holder = runtime.aliasClaims.get(name)?.at(-1)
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
  const claims = runtime.aliasClaims.get(name) ?? []
  runtime.aliasClaims.set(name, claims)
  claims.push(own)
  globals[name] = facade
  return () => {
    claims.splice(claims.indexOf(own), 1)
    if (claims.length > 0) globals[name] = claims.at(-1)!.facade
    else delete globals[name]
  }
}
