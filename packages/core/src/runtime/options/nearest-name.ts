/** The known name of which `name` is most likely a typo, if it is within `maxEdits` of one. Case does not count. */
export function nearestName(
  name: string,
  known: readonly string[],
  maxEdits = name.length < 6 ? 1 : 2,
): string | undefined {
  let nearest: string | undefined
  let fewest = maxEdits + 1
  for (const candidate of known) {
    const [one, other] = [simplify(name), simplify(candidate)]
    const edits = Math.abs(one.length - other.length) < fewest ? editDistance(one, other) : Infinity
    if (edits < fewest) [nearest, fewest] = [candidate, edits]
  }
  return nearest
}

const simplify = (name: string) => name.slice(0, 100).toLowerCase().replaceAll(/[-_]/g, '')

/**
 * The Damerau-Levenshtein distance: how many letters must be added, dropped, changed or swapped with their neighbour.
 */
function editDistance(one: string, other: string): number {
  const rows = [Array.from({ length: other.length + 1 }, (_, column) => column)]
  for (let i = 1; i <= one.length; i++) {
    const [above, row] = [rows[i - 1]!, [i]]
    for (let j = 1; j <= other.length; j++) {
      const isSwap = i > 1 && j > 1 && one[i - 1] === other[j - 2] && one[i - 2] === other[j - 1]
      const changed = above[j - 1]! + (one[i - 1] === other[j - 1] ? 0 : 1)
      row[j] = Math.min(above[j]! + 1, row[j - 1]! + 1, changed, isSwap ? rows[i - 2]![j - 2]! + 1 : Infinity)
    }
    rows.push(row)
  }
  return rows[one.length]![other.length]!
}
