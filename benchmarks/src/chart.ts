import { groups } from './groups.ts'
import { formatRatio, standingOf } from './standing.ts'
import type { Times, Work } from './work.ts'

const [WIDTH, ROW, TOP, AXIS, PIXELS_PER_DOUBLING, MAX_DOUBLINGS] = [920, 22, 56, 480, 44, 3]

/** An SVG with one bar for each row, on a logarithmic scale on which the row's fastest peer is at the axis. */
export function chartOf(results: Readonly<Record<string, Times>>): string {
  const lines = groups.flatMap(({ heading, rows }) => [
    `<text x="16" y="13" font-weight="600">${heading}</text>`,
    ...rows.flatMap(({ work }) => (results[work.title] ? barOf(work, results[work.title]!) : [])),
  ])
  const height = TOP + lines.length * ROW + 16
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" font-family="system-ui, sans-serif" font-size="13" fill="#222">`,
    `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    `<text x="16" y="24" font-size="15" font-weight="600">Facade's speed as a multiple of the fastest peer's</text>`,
    `<text x="${AXIS}" y="${TOP - 12}" text-anchor="middle" fill="#666">← slower · faster →</text>`,
    ...lines.map((line, index) => `<g transform="translate(0 ${TOP + index * ROW})">${line}</g>`),
    `<path d="M${AXIS} ${TOP - 6}V${height - 14}" stroke="#222"/>`,
    '</svg>\n',
  ]
    .join('\n')
    .replaceAll('`', '')
}

function barOf(work: Work, times: Times): string {
  const { fastest, ratio, isBehind } = standingOf(work, times)
  const doublings = Math.max(-MAX_DOUBLINGS, Math.min(MAX_DOUBLINGS, Math.log2(ratio)))
  const length = Math.round(doublings * PIXELS_PER_DOUBLING)
  return [
    `<text x="28" y="13">${work.title}</text>`,
    `<rect x="${AXIS + Math.min(length, 0)}" width="${Math.max(Math.abs(length), 1)}" height="17" fill="${isBehind ? '#c2492f' : '#2f7d5b'}"/>`,
    `<text x="${AXIS + Math.max(length, 0) + 6}" y="13">${formatRatio(ratio)} <tspan fill="#666">${fastest}</tspan></text>`,
  ].join('')
}
