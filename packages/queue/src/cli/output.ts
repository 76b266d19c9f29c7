const MAX_MESSAGE_LENGTH = 300

/** Whatever text a job brings, it stays on its line and cannot send the terminal a control sequence. */
export function line(...columns: (string | false | undefined)[]): string {
  const texts = columns.filter((column) => typeof column === 'string')
  return `${texts.map((text) => text.replaceAll(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ')).join('  ')}\n`
}

export function print(...columns: (string | false | undefined)[]): void {
  process.stdout.write(line(...columns))
}

export function shorten(message: string): string {
  return message.length > MAX_MESSAGE_LENGTH ? `${message.slice(0, MAX_MESSAGE_LENGTH)}…` : message
}
