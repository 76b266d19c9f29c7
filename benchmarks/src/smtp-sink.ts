// An SMTP server that reads each mail to its end and throws it away.

import { SMTPServer } from 'smtp-server'

new SMTPServer({
  disabledCommands: ['STARTTLS', 'AUTH'],
  disableReverseLookup: true,
  onData: (stream, _, done) => stream.on('end', () => done()).resume(),
})
  .on('error', () => {})
  .listen(Number(process.argv[2]), '127.0.0.1', () => console.log('listening'))
