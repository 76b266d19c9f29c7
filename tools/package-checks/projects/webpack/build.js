const webpack = require('webpack')

// Without the `module` condition, which is among its defaults, it bundles the CommonJS build.
const resolve = process.argv[2] === 'CommonJS' ? { conditionNames: ['node', 'require'] } : {}
webpack({ mode: 'none', target: 'node', entry: './main.js', resolve }, (error, stats) => {
  if (error || stats.hasErrors()) throw error ?? new Error(stats.toString('errors-only'))
})
