import type { Manifest } from '@ctn/project'
import type { Changes } from './changes.ts'
import { type Host, isPrebuilt } from './host.ts'
import { setJson } from './json.ts'
import { type Step, stepsOf, withSteps } from './steps.ts'
import { splice } from './text.ts'

const REGISTER = '--import unplugin-ctn/register'
const CHECKERS = /^(?:tsc|tsgo|vue-tsc|svelte-check|astro check)(?: |$)/
const BUILDERS =
  /^(?:(?:vite|next|nux[ti]|astro|react-router|remix|nest|bun) (?:build|generate)|wrangler deploy|(?:tsup|tsdown|esbuild|swc|babel|pkgroll|ncc|webpack|rspack|rollup|rolldown|run-[ps]|npm-run-all2?)(?: |$)|(?:npm|pnpm|yarn|bun) (?:run )?(?:build|compile|check|type))/
const RUNNERS = /^(?:node|tsx|nodemon|ts-node|ts-node-dev|vitest|jest|mocha|ava|nest start)(?: |$)/
const CLEANERS =
  /^(?:(?:shx )?rm |rimraf|premove|del(?:-cli)? |tsc .*--clean|(?:npm|pnpm|yarn|bun) (?:run )?clean)/
const WATCHES = /^(?:nodemon|ts-node-dev|tsx watch)\b| --watch\b|^tsc\b.* -w\b/

export interface Manner {
  host: Host
  /** The whole of `ctn build …`, and of `ctn check …`. */
  generate: string
  check: string
  /** Whether a path is of a script that imports the container, or may come to. */
  isSource(file: string): boolean
}

const wordsOf = ({ text }: Step): string[] =>
  text.split(/\s+/).map((word) => word.replace(/^['"]|['"]$/g, ''))

const runsSources = (step: Step, { isSource }: Manner): boolean =>
  RUNNERS.test(step.text) &&
  (!/^(?:node|tsx)$/.test(step.command) ||
    wordsOf(step)
      .slice(1)
      .some((word) => word === '--test' || isSource(word)))

/** A step that empties the output after `ctn build` has run takes its module along, so that is written again. */
function afterCleaning(script: string, { host, generate }: Manner): string {
  const steps = stepsOf(script)
  const at = steps.findLastIndex(({ text }) => CLEANERS.test(text))
  const isLost =
    host.kind === 'compiled' && steps.slice(0, Math.max(at, 0)).some(({ text }) => text === generate)
  const next = isLost
    ? steps.slice(at + 1).find(({ text }) => CHECKERS.test(text) || BUILDERS.test(text))
    : undefined
  return next ? splice(script, next.start, `${generate} && `) : script
}

/** Declarations come first, as a class may import the container, and then the check, before anything is built. */
function buildScript(script: string, { host, generate, check }: Manner): string {
  const has = (start: string): boolean => stepsOf(script).some(({ text }) => text.startsWith(start))
  if (has('ctn check')) return script
  const declare = isPrebuilt(host) ? generate : 'ctn types'
  const isDeclared = has(declare.split(' ', 2).join(' '))
  const needs = ({ text }: Step): boolean => CHECKERS.test(text) || BUILDERS.test(text)
  const prepare = host.prepare && !has(host.prepare) ? [host.prepare] : []
  return withSteps(script, [...prepare, ...(isDeclared ? [] : [declare]), check], needs)
}

function withRegister(script: string, manner: Manner, unsure: (step: Step) => void): string {
  if (script.includes('unplugin-ctn/register')) return script
  return stepsOf(script).reduceRight((edited, step) => {
    if (!runsSources(step, manner) || /^(?:vitest|jest)$/.test(step.command)) return edited
    const head = /^(?:tsx watch|tsx|node|mocha|nodemon(?!.* (?:--exec|-x)\b))(?= |$)/.exec(step.text)?.[0]
    if (!head || (head === 'nodemon' && !wordsOf(step).some((word) => /\.[cm]?js$/.test(word))))
      return (unsure(step), edited)
    // nodemon and Mocha would take a word of its own for a script.
    return splice(
      edited,
      step.commandAt + head.length,
      ` ${head === 'nodemon' || head === 'mocha' ? REGISTER.replace(' ', '=') : REGISTER}`,
    )
  }, script)
}

/** Has `ctn build` run before a script needs its output, and again for each edit while the script watches. */
function withGenerated(script: string, manner: Manner): string {
  const steps = stepsOf(script)
  const needs = (step: Step): boolean =>
    CHECKERS.test(step.text) || BUILDERS.test(step.text) || runsSources(step, manner)
  const step = steps.find((each) => needs(each) && each.command !== 'wrangler')
  if (!step || steps.some(({ command }) => command === 'ctn')) return script
  return WATCHES.test(step.text) && !step.joiner && !steps.some(({ command }) => command === 'cd')
    ? splice(script, step.commandAt, `${manner.generate} --watch --exec `)
    : withSteps(script, [manner.generate], needs)
}

function withTypes(script: string): string {
  const steps = stepsOf(script)
  const needs = ({ text }: Step): boolean => CHECKERS.test(text)
  return steps.some(needs) && !steps.some(({ command }) => command === 'ctn')
    ? withSteps(script, ['ctn types'], needs)
    : script
}

export function editScripts(changes: Changes, { scripts = {} }: Manifest, manner: Manner): void {
  const { host } = manner
  for (const [name, given] of Object.entries({ ...scripts, build: scripts.build ?? host.build ?? '' })) {
    // What runs on an install must work where there are no development tools.
    if (/^(?:(?:pre|post)?install|prepare)$/.test(name)) continue
    let script = given
    if (host.kind === 'register')
      script = withRegister(script, manner, ({ command }) =>
        changes.tasks.push({
          file: 'package.json',
          why: `it is not known how ${command} in the script ${name} takes Node's options`,
          lines: [`NODE_OPTIONS="${REGISTER}"`],
        }),
      )
    const deploys =
      host.kind === 'wrangler' &&
      stepsOf(script).some(({ text }) => text.startsWith('wrangler deploy')) &&
      !/\b(?:npm|pnpm|yarn|bun) (?:run )?build\b/.test(script)
    if (name === 'build' || deploys) script = buildScript(script, manner)
    else script = isPrebuilt(host) ? withGenerated(script, manner) : withTypes(script)
    if (script !== given) script = afterCleaning(script, manner)
    changes.edit('package.json', [`"${name}": ${JSON.stringify(script)}`], (text) =>
      setJson(text, ['scripts', name], script),
    )
  }
}
