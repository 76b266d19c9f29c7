'use strict'

// CommonJS, and shipped as it is, because only `require` is at once synchronous, lazy and followed by bundlers.
module.exports = function loadCroner() {
  return require('croner')
}
