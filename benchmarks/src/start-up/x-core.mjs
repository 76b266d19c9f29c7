import "@facade/core";import "@facade/core/support";console.log("done")
