// The copy of undici that loads first makes the global dispatcher. Import this before the package, to test with Node's own.
new Headers()
