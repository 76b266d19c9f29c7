'use strict'

// CommonJS, and shipped as it is, because only `require` is at once synchronous, lazy and followed by bundlers.
module.exports = function loadPino() {
  // An ES module bundle holds pino but has no `require` for the built-ins that pino asks for, so it looks
  // for a global one. The loan ends with this synchronous call: no other code can see it.
  const lends = !('require' in globalThis)
  if (lends) globalThis.require = (name) => process.getBuiltinModule(name)
  try {
    return require('pino')
  } finally {
    if (lends) delete globalThis.require
  }
}
