// A global teardown. It stands for a socket that closes after its test file has ended.
module.exports = () => void new (require('node:net').Socket)().emit('close')
