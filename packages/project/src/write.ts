import fs from 'node:fs'
import path from 'node:path'
import { UserError } from './validate.ts'

function isUnchanged(file: string, text: string | Buffer): boolean {
  try {
    return fs.readFileSync(file).equals(Buffer.from(text))
  } catch {
    return false
  }
}

/**
 * Writes the files whose text differs, and returns their paths. All are written beside their targets
 * before any is moved into place, so a failure leaves the earlier output whole.
 */
export function writeFiles(files: Iterable<readonly [file: string, text: string | Buffer]>): string[] {
  const changed = [...files].filter(([file, text]) => !isUnchanged(file, text))
  const staged: string[] = []
  let current = ''
  try {
    for (const [file, text] of changed) {
      current = file
      const earlier = fs.statSync(file, { throwIfNoEntry: false })
      if (earlier?.isDirectory()) throw new Error('it is a folder')
      fs.mkdirSync(path.dirname(file), { recursive: true })
      staged.push(`${file}.${process.pid}.tmp`)
      fs.writeFileSync(staged.at(-1)!, text, { mode: earlier?.mode })
      if (earlier) fs.chmodSync(staged.at(-1)!, earlier.mode)
    }
    changed.forEach(([file], index) => fs.renameSync(staged[index]!, (current = file)))
  } catch (error) {
    for (const file of staged) fs.rmSync(file, { force: true })
    throw new UserError(`cannot write ${current}: ${(error as Error).message}`)
  }
  return changed.map(([file]) => file)
}
