import { html, type Html } from './html.ts'
import { FONT } from './theme.ts'

/** Wraps the HTML that a Markdown body became. */
export type MarkdownLayout = (page: {
  body: Html
  subject: string
  locale?: string | undefined
}) => Html | string | PromiseLike<Html | string>

/** One column of at most 600 pixels. Outlook knows no `max-width`, so it gets a table of its own. */
export const defaultLayout: MarkdownLayout = ({ body, subject }) =>
  html`<!doctype html>
    <html>
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width,initial-scale=1" />
        <meta name="color-scheme" content="light" />
        <title>${subject}</title>
        <style>
          @media (max-width: 480px) {
            .page {
              padding: 0 !important;
            }
            .card {
              padding: 24px 20px 8px !important;
              border: 0 !important;
              border-radius: 0 !important;
            }
          }
        </style>
      </head>
      <body style="margin:0;padding:0;background:#f4f4f5;-webkit-text-size-adjust:100%">
        <table
          role="presentation"
          width="100%"
          cellpadding="0"
          cellspacing="0"
          style="background:#f4f4f5;table-layout:fixed"
        >
          <tr>
            <td class="page" align="center" style="padding:32px 16px">
              <!--[if mso]><table role="presentation" width="600"><tr><td><![endif]-->
              <table
                role="presentation"
                width="100%"
                cellpadding="0"
                cellspacing="0"
                style="max-width:600px;table-layout:fixed"
              >
                <tr>
                  <td
                    class="card"
                    dir="auto"
                    style="padding:36px 40px 20px;background:#ffffff;border:1px solid #e4e4e7;border-radius:8px;color:#3f3f46;font-family:${html.raw(FONT)};font-size:16px;line-height:1.55;text-align:start;overflow-wrap:break-word"
                  >
                    ${body}
                  </td>
                </tr>
              </table>
              <!--[if mso]></td></tr></table><![endif]-->
            </td>
          </tr>
        </table>
      </body>
    </html> `
