// One worker runs all files, and its setup file is the project's own.
export default { test: { setupFiles: ['./setup.js'], isolate: false, fileParallelism: false } }
