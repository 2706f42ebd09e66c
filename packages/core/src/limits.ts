const MIB = 1024 * 1024

/** Past any of these the compiler stops with a `limit` diagnostic. Below them it takes linear time. */
export const LIMITS = {
  fileBytes: 16 * MIB,
  expandedBytes: 16 * MIB,
  nesting: 256,
  importDepth: 256,
  macroDepth: 256,
  chainDepth: 1000,
} as const
