import { type Context, type InputMap, runLoader, type Shared } from './loading.ts'

/** The loader behind the webpack and Rspack plugin. */
export default function loader(
  this: Context<{ role: 'load' | 'rewrite'; shared: () => Shared }>,
  source: string,
  map: InputMap,
): void {
  const { role, shared } = this.getOptions()
  runLoader(this, role, shared(), source, map)
}
