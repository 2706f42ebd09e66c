import fs from 'node:fs'
import path from 'node:path'
import { buffer } from 'node:stream/consumers'
import { type Diagnostic, encodeLike, format } from '@ctn/core'
import {
  filesBelow,
  isCtnText,
  print,
  printDiagnostics,
  shown,
  statOf,
  UserError,
  writeFiles,
} from '@ctn/project'
import type { Command, Invocation } from './command.ts'

export const fmt: Command = {
  usage: 'fmt [files and folders…] [--check]',
  summary: 'format .ctn files, by default all below this folder',
  options: { check: { type: 'boolean' }, stdin: { type: 'boolean' } },
  help: [
    '--check     change nothing, name the files that would change, and exit with 1 if there are any',
    '-, --stdin  format standard input to standard output',
  ],
  standsAlone: true,
  async run(invocation) {
    const { names, flags } = invocation
    const isPiped = flags.stdin === true || names.includes('-')
    const errors: Diagnostic[] = []
    let isUnformatted = false
    for (const file of isPiped ? [path.resolve('<stdin>')] : filesOf(invocation)) {
      const bytes = isPiped ? await buffer(process.stdin) : fs.readFileSync(file)
      const result = format(file, bytes)
      if ('errors' in result) {
        for (const error of result.errors) errors.push(error)
        continue
      }
      const content = encodeLike(bytes, result.text)
      if (isPiped && !flags.check) process.stdout.write(content)
      else if (!content.equals(bytes)) {
        isUnformatted = true
        if (!flags.check) writeFiles([[file, content]])
        print(`${flags.check ? 'would format' : 'formatted'} ${shown(file)}`)
      }
    }
    printDiagnostics(errors)
    return errors.length || (flags.check && isUnformatted) ? 1 : 0
  },
}

function filesOf({ project, names }: Invocation): Set<string> {
  return new Set(
    (names.length ? names : ['.']).flatMap((name) => {
      const stat = statOf(name)
      if (!stat) throw new UserError(`there is no file ${name}`)
      if (stat.isDirectory()) return filesBelow(project, path.resolve(name)).filter(isCtnText)
      if (name.endsWith('.json'))
        throw new UserError(`${name} is JSON, which ctn fmt leaves to a JSON formatter`)
      return fs.realpathSync(name)
    }),
  )
}
