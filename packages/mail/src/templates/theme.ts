// Inline, because several mail programs drop or ignore a style sheet.

export const FONT = "-apple-system,BlinkMacSystemFont,'Segoe UI',Roboto,Helvetica,Arial,sans-serif"
const MONOSPACE = 'ui-monospace,Menlo,Consolas,monospace'
const HEADING = 'color:#18181b;font-weight:600;line-height:1.3'
const CELL = 'padding:10px 8px;border-bottom:1px solid #e4e4e7;text-align:left;vertical-align:top'

// A border and not padding, which Outlook ignores on a link.
export const BUTTON_STYLE =
  'display:inline-block;background:#1d4ed8;border:solid #1d4ed8;border-width:11px 22px;border-radius:6px;' +
  'color:#ffffff;font-weight:600;text-decoration:none'

export const CODE_BLOCK_STYLE =
  `margin:0 0 16px;padding:12px 16px;background:#f4f4f5;border-radius:6px;font-family:${MONOSPACE};` +
  'font-size:14px;line-height:1.5;white-space:pre-wrap'

export const STYLES: Readonly<Record<string, string>> = {
  h1: `margin:0 0 16px;font-size:24px;${HEADING}`,
  h2: `margin:28px 0 12px;font-size:19px;${HEADING}`,
  h3: `margin:24px 0 8px;font-size:16px;${HEADING}`,
  p: 'margin:0 0 16px',
  a: 'color:#1d4ed8',
  ul: 'margin:0 0 16px;padding-left:24px',
  ol: 'margin:0 0 16px;padding-left:24px',
  li: 'margin:4px 0',
  blockquote: 'margin:0 0 16px;padding-left:16px;border-left:3px solid #d4d4d8;color:#52525b',
  code: `padding:2px 5px;background:#f4f4f5;border-radius:4px;font-family:${MONOSPACE};font-size:14px`,
  hr: 'margin:24px 0;border:0;border-top:1px solid #e4e4e7',
  img: 'max-width:100%;height:auto;border:0',
  table: 'width:100%;margin:0 0 20px;border-collapse:collapse;font-size:15px',
  th: `${CELL};color:#52525b;font-size:13px;font-weight:600`,
  td: CELL,
}
