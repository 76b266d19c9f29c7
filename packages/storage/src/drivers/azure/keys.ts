import { invalidPath } from '../../files/paths.ts'
import { Keys } from '../object-store/keys.ts'

/** Azure drops the dots at the end of a name, so `a.` would reach the file `a`, and `acme./a` the file `acme/a`. */
export function hasTrailingDot(path: string): boolean {
  return /\.(?:\/|$)/.test(path)
}

export class AzureKeys extends Keys {
  override of(path: string): string {
    if (!hasTrailingDot(path)) return super.of(path)
    throw invalidPath(path, 'has a name that ends in a dot, which Azure would drop. Remove the dot.')
  }
}
