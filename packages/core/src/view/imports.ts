import path from 'node:path'
import type { Files } from '../files.ts'
import type { ModuleRef } from '../model/model.ts'
import { isIdentifier } from '../names.ts'
import { quote } from './text.ts'

export interface Import {
  name: string
  local: string
}

export const isNamed = ({ name }: Import): boolean => name !== '*' && name !== 'default'

export const binding = ({ name, local }: Import): string =>
  name === local || name === 'default'
    ? local
    : `${name === '*' || isIdentifier(name) ? name : quote(name)} as ${local}`

export const importClause = (each: Import): string => (isNamed(each) ? `{ ${binding(each)} }` : binding(each))

/** Whether a specifier means the same module in `importer` as in the container file that wrote it. */
export function resolvesAlike(
  files: Files,
  { specifier, from }: ModuleRef,
  importer: string,
  purpose: 'code' | 'types' = 'code',
): boolean {
  if (path.dirname(from) === path.dirname(importer)) return true
  const there = files.resolve(specifier!, from, purpose)?.file
  return (
    !specifier!.startsWith('.') &&
    (there === undefined || there === files.resolve(specifier!, importer, purpose)?.file)
  )
}
