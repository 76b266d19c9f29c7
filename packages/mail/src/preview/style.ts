/** The page's style sheet. It is text, because a bundle has no file to read it from. */
export const STYLE = `
:root {
  color-scheme: light dark;
  --surface: #fff; --ground: #f3f4f7; --line: #e1e4ea; --ink: #1b1f29; --quiet: #626b7d;
  --accent: #3b52d4; --chosen: #edf0fe; --alert: #b3261e;
}
@media (prefers-color-scheme: dark) {
  :root {
    --surface: #191c24; --ground: #101218; --line: #2c313d; --ink: #e8eaf0; --quiet: #99a2b4;
    --accent: #9aabff; --chosen: #232a45; --alert: #ffb4ab;
  }
}
* { box-sizing: border-box; margin: 0; }
[hidden] { display: none !important; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
body {
  display: grid; grid-template: 100dvh / clamp(16rem, 28vw, 22rem) minmax(0, 1fr);
  background: var(--ground); color: var(--ink); font: 14px/1.45 system-ui, sans-serif;
}
a { color: var(--accent); text-decoration: none; }
button, input { border: 0; background: none; color: inherit; font: inherit; }
button { color: var(--quiet); cursor: pointer; }
button:hover:enabled { color: var(--ink); }
button:disabled { opacity: .5; cursor: default; }
small, time, dt { color: var(--quiet); }
small, time { font-size: 12px; }
dl { display: grid; grid-template-columns: fit-content(40%) minmax(0, 1fr); gap: 2px 14px; overflow-wrap: anywhere; }
pre, dl.card { font: 13px/1.6 ui-monospace, Menlo, Consolas, monospace; white-space: pre-wrap; overflow-wrap: anywhere; }

aside { display: flex; flex-direction: column; min-height: 0; border-right: 1px solid var(--line); background: var(--surface); }
aside header { display: grid; grid-template-columns: 1fr auto; gap: 12px; padding: 16px; border-bottom: 1px solid var(--line); }
h1 { font-size: 18px; }
#count { margin-left: 4px; color: var(--quiet); font-size: 14px; font-weight: 400; }
#search { grid-column: 1 / -1; min-width: 0; padding: 7px 10px; border-radius: 8px; background: var(--ground); }
#problem { padding: 10px 16px; border-bottom: 1px solid var(--line); color: var(--alert); }
nav { overflow-y: auto; }
nav a {
  display: grid; grid-template-columns: minmax(0, 1fr) auto; gap: 1px 10px; align-items: baseline;
  padding: 11px 16px; border-bottom: 1px solid var(--line); color: inherit;
}
nav a:hover { background: var(--ground); }
nav a[aria-current=true] { background: var(--chosen); box-shadow: inset 3px 0 var(--accent); }
nav a > * { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
nav b { font-weight: 600; }
nav span, nav p { font-size: 13px; }
nav small, nav time { text-align: right; }
nav p { grid-column: 1 / -1; color: var(--quiet); }

main { display: grid; grid-template: minmax(0, 1fr) / minmax(0, 1fr); }
#empty { place-self: center; padding: 24px; text-align: center; }
#empty p { margin-top: 6px; color: var(--quiet); }
article { display: flex; flex-direction: column; }
article header {
  display: grid; grid-template-columns: minmax(0, 1fr) auto; gap: 8px 16px; align-items: baseline; flex: none;
  max-height: 35%; padding: 16px 24px 8px; overflow-y: auto; background: var(--surface);
}
h2 { font-size: 18px; overflow-wrap: anywhere; }
#addresses { grid-column: 1 / -1; font-size: 13px; }
.toolbar {
  display: flex; flex-wrap: wrap; gap: 0 16px; align-items: center;
  padding: 0 24px; border-bottom: 1px solid var(--line); background: var(--surface);
}
#tabs { display: flex; gap: 18px; margin-right: auto; }
#tabs button { padding: 11px 0; font-weight: 500; }
#tabs [aria-pressed=true] { box-shadow: inset 0 -2px var(--accent); color: var(--accent); }
#tabs small { padding: 1px 6px; border-radius: 9px; background: var(--ground); }
#widths { margin: 6px 0; padding: 2px; border-radius: 8px; background: var(--ground); font-size: 13px; }
#widths button { padding: 3px 10px; border-radius: 6px; }
#widths [aria-pressed=true] { background: var(--surface); box-shadow: 0 1px 2px #0003; color: var(--ink); }
#eml { padding: 8px 0; font-size: 13px; }

#view { flex: 1; min-height: 0; padding: 20px 24px; overflow: auto; }
iframe {
  display: block; width: 100%; height: 100%; margin: auto; border: 0; border-radius: 10px;
  background: #fff; box-shadow: 0 0 0 1px var(--line); color-scheme: light;
}
.phone iframe { width: 375px; border-radius: 20px; box-shadow: 0 0 0 6px var(--line); }
.card { margin-bottom: 12px; padding: 16px; border: 1px solid var(--line); border-radius: 10px; background: var(--surface); }
section.card > a { font-weight: 600; overflow-wrap: anywhere; }
.card > small { display: block; }
.card > img { max-width: 100%; max-height: 12rem; margin-top: 12px; }
.card > pre { max-height: 16rem; margin-top: 12px; padding: 12px; overflow: auto; border-radius: 6px; background: var(--ground); }

@media (max-width: 720px) {
  body { grid-template: 35dvh 65dvh / minmax(0, 1fr); }
  aside { border-right: 0; border-bottom: 4px solid var(--line); }
  article header, .toolbar { padding-inline: 16px; }
  #view { padding: 8px; }
  #widths { display: none; }
}
`
