import { lazy } from '../support/lazy.ts'

const htmlReader = lazy(() => import('../compose/read-html.ts'))

/** Brackets count only in pairs, and the punctuation of the sentence is left out. */
const URL_IN_TEXT = /(https?:\/\/(?:[^\s<>"()]|\([^\s<>"()]*\))+(?<![.,;:!?'\]]))/i

/** The text in parts, of which every second is a URL. */
export function splitAtUrls(text: string): string[] {
  return text.split(URL_IN_TEXT)
}

/** The absolute URLs that a mail links to, each once: those of its HTML, and then those of its text. */
export async function linksOf(html: string | undefined, text: string): Promise<string[]> {
  const anchors = html ? (await htmlReader()).anchorsIn(html) : []
  const urls = [
    ...anchors.map(({ href }) => href),
    ...splitAtUrls(text).filter((_, index) => index % 2 === 1),
  ]
  return [...new Set(urls.filter((url) => URL.canParse(url)))]
}

/** Keeps each link to a `#section` in the mail's frame. Of two `target` attributes, the first counts. */
export async function withSectionLinksInPlace(html: string): Promise<string> {
  const sectionLinks = (await htmlReader()).anchorsIn(html).filter(({ href }) => href.startsWith('#'))
  const cuts = [0, ...sectionLinks.map(({ start }) => start + '<a'.length)]
  return cuts.map((cut, index) => html.slice(cut, cuts[index + 1])).join(' target="_self"')
}
