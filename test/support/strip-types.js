import { transformSync } from 'esbuild'

/** A webpack loader for the tests' TypeScript. */
export default function stripTypes(source) {
  const { code, map } = transformSync(source, {
    loader: 'ts',
    target: 'node20',
    sourcemap: true,
    sourcefile: this.resourcePath,
  })
  this.callback(null, code, JSON.parse(map))
}
