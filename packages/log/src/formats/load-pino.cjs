'use strict'

// CommonJS, and shipped as it is, because only `require` is at once synchronous, lazy and followed by bundlers.
module.exports = function loadPino() {
  // An ES module bundle holds pino but has no `require` for the built-ins that pino asks for, so it looks
  // for a global one. Ours exists only during this synchronous call, so no other code can see it.
  const needsGlobal = !('require' in globalThis)
  if (needsGlobal) globalThis.require = (name) => process.getBuiltinModule(name)
  try {
    return require('pino')
  } finally {
    if (needsGlobal) delete globalThis.require
  }
}
