export type { Options } from './options.ts'
export { unplugin as default } from './plugin.ts'
