import { join } from 'node:path'
import { slug } from 'github-slugger'
import { defineConfig } from 'vitepress'
import { contents, pages, root } from '../src/contents.ts'
import { githubMarkdown } from '../src/github-markdown.ts'
import { brokenLinks, openingOf } from '../src/markdown.ts'

const sidebar = Object.entries(contents).map(([text, group]) => ({
  text,
  collapsed: text === 'For contributors',
  items: Object.keys(group).map((page) =>
    page === 'README.md'
      ? { text: 'Overview', link: '/' }
      : { text: openingOf(join(root, page)).title, link: `/${page}` },
  ),
}))

export default defineConfig({
  title: 'Facade',
  description: openingOf(join(root, 'README.md')).summary,
  // With no icon named, browsers ask for /favicon.ico.
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  // The site has the repository's layout, so that a relative link means the same in both.
  // Vite resolves packages from here, which is why VitePress and Vue are in the root's package.json.
  srcDir: root,
  srcExclude: ['{apps,benchmarks,internal,packages,scripts,tarballs,tools}/**'],
  rewrites: { 'README.md': 'index.md' },
  outDir: 'dist',
  cacheDir: 'node_modules/.cache',
  vite: {
    // Vue imports the README's `<img src="docs/…">` as if `docs` were a package.
    resolve: { alias: { docs: join(root, 'docs') } },
    // The search index is one large chunk, which loads only when a search starts.
    build: { chunkSizeWarningLimit: 1000 },
  },
  markdown: { anchor: { slugify: slug }, attrs: { disable: true }, config: githubMarkdown },
  themeConfig: {
    sidebar,
    outline: [2, 3],
    search: {
      provider: 'local',
      // A fuzzy search for "Sentry" finds every cache entry.
      options: { detailedView: true, miniSearch: { searchOptions: { combineWith: 'AND', fuzzy: false } } },
    },
  },
  // VitePress's own check passes over anchors, so `buildEnd` checks the links.
  ignoreDeadLinks: true,
  buildEnd(site) {
    const problems = site.pages.flatMap((page) => [
      ...(pages.has(page) ? [] : [`${page} is not in the sidebar: add it to tools/manual/src/contents.ts`]),
      ...brokenLinks(join(root, page)).map((link) => `${page}: the link to ${link} leads nowhere`),
    ])
    if (problems.length > 0) throw new Error(problems.join('\n'))
  },
})
