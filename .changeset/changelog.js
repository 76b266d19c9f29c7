// Changesets' default format adds commit hashes and "Updated dependencies", and nests a summary that is a list.
export default {
  getReleaseLine: ({ summary }) =>
    summary.startsWith('- ') ? summary : `- ${summary.replaceAll('\n', '\n  ')}`,
  getDependencyReleaseLine: () => '',
}
