import { nameOf } from './paths.ts'

export const UNKNOWN_TYPE = 'application/octet-stream'

let loading: Promise<typeof import('mime')> | undefined
const loadMime = () => (loading ??= import('mime'))

/** In lower case and without the dot. A name such as `.env` or `json` has none. */
export function extensionOf(path: string): string {
  const name = nameOf(path)
  const dot = name.lastIndexOf('.')
  return dot > 0 ? name.slice(dot + 1).toLowerCase() : ''
}

export async function contentTypeOf(path: string): Promise<string> {
  return (await loadMime()).default.getType(extensionOf(path)) ?? UNKNOWN_TYPE
}

export async function extensionFor(contentType: string): Promise<string | undefined> {
  return (await loadMime()).default.getExtension(contentType) ?? undefined
}
