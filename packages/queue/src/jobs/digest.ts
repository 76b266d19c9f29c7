/** Loads `node:crypto` only when it is needed, which saves every start a few milliseconds. */
export function sha256(text: string): Buffer {
  return process.getBuiltinModule('node:crypto').createHash('sha256').update(text).digest()
}

/** A digest of 48 bits, for where only a number can be stored. */
export function shortDigest(text: string): number {
  return sha256(text).readUIntBE(0, 6)
}
