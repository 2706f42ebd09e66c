// A script of package.json, as far as it can be read without a shell.

export interface Step {
  /** Where it starts, and where its program's name does, past `NAME=value`, `npx` and the like. */
  start: number
  commandAt: number
  command: string
  /** From the program's name on. */
  text: string
  /** What joins it to the next step. */
  joiner: string
}

const WORD = /&&|\|\||[;|]|(?<![<>])&|(?:"(?:[^"\\]|\\.)*"|'[^']*'|\\.|[<>]&|[^\s&|;])+/g
const PREFIX = /^(?:\w+=.*|cross-env|npx)$/s

export function stepsOf(script: string): Step[] {
  const steps: Step[] = []
  let words: RegExpExecArray[] = []
  function close(joiner: string): void {
    const name = words.find(([word]) => !PREFIX.test(word))
    const last = words.at(-1)
    if (name) {
      const text = script.slice(name.index, last!.index + last![0].length)
      steps.push({ start: words[0]!.index, commandAt: name.index, command: name[0], text, joiner })
    }
    words = []
  }
  for (const word of script.matchAll(WORD)) {
    if (/^[&|;]+$/.test(word[0])) close(word[0])
    else words.push(word)
  }
  close('')
  return steps
}

export const commandsOf = (script: string): string[] => stepsOf(script).map(({ command }) => command)

/** What the steps of `scripts` that run `command` give to one of the options `names`, written as a pattern. */
export function optionsOf(scripts: string[], command: string, names: string): string[] {
  const option = new RegExp(` (?:${names})[ =]['"]?([\\w@./-]+)`)
  const steps = scripts.flatMap(stepsOf).filter((step) => step.command === command)
  return [...new Set(steps.flatMap(({ text }) => option.exec(text)?.[1] ?? []))]
}

/** Puts `added` before the first step that `needs` it, or else first of all. If one of them fails, so does the script. */
export function withSteps(script: string, added: string[], needs: (step: Step) => boolean): string {
  const steps = stepsOf(script)
  if (!added.length || !steps.length) return steps.length ? script : added.join(' && ')
  // After `a || b` or `a; b` the script would go on, and after `cd` it is somewhere else.
  if (steps.some(({ joiner }) => joiner && joiner !== '&&')) return `${added.join(' && ')} && (${script})`
  const at = steps.find((step) => needs(step) || /^(?:cd$|\()/.test(step.command))?.start ?? 0
  return `${script.slice(0, at)}${added.join(' && ')} && ${script.slice(at)}`
}
