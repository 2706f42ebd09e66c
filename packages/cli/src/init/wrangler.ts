import { isDeepStrictEqual } from 'node:util'
import { parse } from 'smol-toml'
import { type Changes, Unsafe } from './changes.ts'
import { wranglerConfigOf } from './host.ts'
import { addToJsonList, readJson, setJson } from './json.ts'
import { lineEndOf, splice } from './text.ts'

interface Settings {
  main?: string
  compatibility_date?: string
  compatibility_flags?: string[]
  build?: { command?: string; watch_dir?: string | string[]; cwd?: string }
}

const FLAG = 'nodejs_compat'
const FILLS_ENVIRONMENT_FROM = '2025-04-01'

function settingsIn(name: string, text: string): Settings {
  if (!name.endsWith('.toml')) return readJson(text)
  try {
    return structuredClone(parse(text.replace(/^\ufeff/, ''))) as Settings
  } catch {
    throw new Unsafe('it is not valid TOML')
  }
}

/** The worker's script. */
export function workerOf(changes: Changes): string | undefined {
  const name = wranglerConfigOf(changes)
  try {
    return name && settingsIn(name, changes.read(name)!).main
  } catch {
    // The edit of the file will say so.
    return undefined
  }
}

/** Adds a line to the keys that stand before the first table. */
function withLine(text: string, line: string): string {
  const found = /^(?:compatibility_date|main|name)\s*=.*/m.exec(text)
  return found
    ? splice(text, found.index + found[0].length, lineEndOf(text) + line)
    : line + lineEndOf(text) + text
}

/** Gives a worker its variables, and has Wrangler run `build`, if that is given, whenever one of `watched` changes. */
export function editWrangler(changes: Changes, build: string | undefined, watched: string[]): void {
  const name = wranglerConfigOf(changes)
  if (!name) return
  const isToml = name.endsWith('.toml')
  /** The place of a TOML edit is found by a pattern, so it counts only if the result means what was wanted. */
  const proven = (text: string, wanted: Settings): string => {
    if (!isDeepStrictEqual(settingsIn(name, text), wanted))
      throw new Unsafe('it is laid out in an unusual way')
    return text
  }

  changes.edit(
    name,
    [isToml ? `compatibility_flags = ["${FLAG}"]` : `"compatibility_flags": ["${FLAG}"]`],
    (text) => {
      const settings = settingsIn(name, text)
      const { compatibility_flags: flags, compatibility_date: date = '' } = settings
      if (date < FILLS_ENVIRONMENT_FROM && !flags?.includes(`${FLAG}_populate_process_env`))
        changes.notes.push(
          `a container gets a worker's variables only with a compatibility_date from ${FILLS_ENVIRONMENT_FROM}`,
        )
      if (flags?.some((flag) => /^(?:no_)?nodejs_compat(?:_v2)?$/.test(flag))) return text
      if (!isToml) return addToJsonList(text, 'compatibility_flags', FLAG)
      const edited = flags
        ? text.replace(
            /^compatibility_flags\s*=\s*\[(\s*)/m,
            (all, gap) => `${all}"${FLAG}"${flags.length ? `,${gap || ' '}` : gap}`,
          )
        : withLine(text, `compatibility_flags = ["${FLAG}"]`)
      return proven(edited, { ...settings, compatibility_flags: [FLAG, ...(flags ?? [])] })
    },
  )

  if (!build) return
  const [command, folders] = [
    JSON.stringify(build),
    `[${watched.map((each) => JSON.stringify(each)).join(', ')}]`,
  ]
  const line = isToml
    ? `build = { command = ${command}, watch_dir = ${folders} }`
    : `"build": { "command": ${command}, "watch_dir": ${folders} }`
  changes.edit(name, [line], (text) => {
    const settings = settingsIn(name, text)
    if (/\bctn build\b/.test(settings.build?.command ?? '')) return text
    if (settings.build) throw new Unsafe('it has a build command already, which has to run this one too')
    if (isToml)
      return proven(withLine(text, line), { ...settings, build: { command: build, watch_dir: watched } })
    return setJson(setJson(text, ['build', 'command'], build), ['build', 'watch_dir'], watched)
  })
}
