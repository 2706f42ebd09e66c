import path from 'node:path'
import { emitView, isInstalled, type Plan } from '@ctn/core'
import type { Config } from './config.ts'
import { generatedFile } from './generated.ts'

export const isDeclarationFile = (file: string): boolean =>
  /\.d\.(?:ctn|json)(?:\.d)?\.ts(?:\.\d+\.tmp)?$/.test(file)

/** `app.ctn` has `app.d.ctn.ts`: the one spelling that TypeScript finds under every module resolution. */
export function declarationFileOf(entry: string, { dts, root }: Config): string {
  const beside = entry.replace(/\.([^./\\]+)$/, '.d.$1.ts')
  return typeof dts === 'string' ? path.resolve(root, dts, path.relative(root, beside)) : beside
}

export function declarationsOf(builds: Plan[], config: Config): [file: string, text: string][] {
  const [plan] = builds as [Plan]
  const { entry } = plan.model
  const file = declarationFileOf(entry, config)
  if (isInstalled(entry) || isInstalled(file)) return []
  const { text } = generatedFile(file, emitView(plan, { file, builds }).text)
  // tsup takes that spelling for source code, and looks for its declarations beside it.
  const files = config.usesTsup ? [file, file.replace(/\.ts$/, '.d.ts')] : [file]
  return files.map((each) => [each, text])
}
