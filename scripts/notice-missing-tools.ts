import { chromiumPath, hasOpenssl, hasRedis, hasS3 } from '../tools/test-servers/src/tools.ts'

const missing = [
  { found: hasRedis, tool: 'redis-server', suites: 'Redis' },
  { found: hasS3, tool: "Ceph's S3 gateway", suites: 'S3' },
  { found: chromiumPath !== undefined, tool: 'Chromium', suites: 'browser' },
  { found: hasOpenssl, tool: 'openssl', suites: 'TLS' },
].filter(({ found }) => !found)

if (missing.length > 0) {
  const list = new Intl.ListFormat('en')
  const suites = list.format(missing.map(({ suites }) => suites))
  const tools = list.format(missing.map(({ tool }) => tool))
  const skipsAreFailures = process.env.FACADE_NO_SKIPS === '1'

  console.error(
    `The ${suites} suites ${skipsAreFailures ? 'cannot run, and FACADE_NO_SKIPS=1 forbids skipping them' : 'will be skipped'}.\n` +
      `Not installed: ${tools}. On Debian or Ubuntu, run scripts/install-test-servers.sh.`,
  )
  if (skipsAreFailures) process.exitCode = 1
}
