import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  resolve: {
    alias: [
      {
        find: /^@ctn\/(.*)/,
        replacement: fileURLToPath(new URL('packages/$1/src/index.ts', import.meta.url)),
      },
    ],
  },
  test: {
    chaiConfig: { truncateThreshold: 1000 },
    include: ['packages/*/test/**/*.test.js', 'test/**/*.test.js'],
    // Most tests start real bundlers, compilers and browsers.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 20_000, interval: 25 } },
    maxWorkers: 2,
    server: { deps: { external: [/\/dist\//] } },
  },
})
