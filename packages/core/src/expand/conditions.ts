import type { Reporter } from '../diagnostics/reporter.ts'
import type { IfStatement, Name, Statement } from '../parse/ast.ts'
import type { Conditions } from '../settings.ts'
import { type Bound, type Context, type Expander, type Guard, isSkipped } from './context.ts'

export const SIDES = ['server', 'browser']
export const BUILT_IN = [...SIDES, 'development', 'production', 'test']

interface Term {
  name: string
  value: boolean
  holds: boolean
}

const asksServer = ({ name, value }: Term): boolean => SIDES.includes(name) && value === (name === 'server')

const holdsOnServer = (term: Term): boolean => (SIDES.includes(term.name) ? asksServer(term) : term.holds)

/** Decides which branch of each `if` a build takes, and remembers every branch that it has met. */
export class Branches {
  readonly guards: Guard[] = []
  #conditions: Conditions
  #expander: Expander
  #reporter: Reporter

  constructor(conditions: Conditions, expander: Expander, reporter: Reporter) {
    this.#conditions = conditions
    this.#expander = expander
    this.#reporter = reporter
  }

  /** The statements of each branch, under a context that says whether it is taken. */
  of({ branches }: IfStatement, context: Context): Bound<Statement[]>[] {
    const passed: Term[][] = []
    const texts: string[] = []
    let isDecided = false
    return branches.map((branch) => {
      const terms = branch.terms.map(({ name, negated }) => {
        const filled = this.#expander.name(name, context)
        return { name: filled.text, value: !negated, holds: this.#valueOf(filled, context) === !negated }
      })
      const isTaken = !isDecided && (!terms.length || terms.some(({ holds }) => holds))
      isDecided ||= isTaken
      const own = `if ${terms.map(({ name, value }) => (value ? name : `not ${name}`)).join(' or ')}`
      const clauses = terms.length ? [...passed, terms] : [...passed]
      const servers = clauses.filter((clause) => clause.some(asksServer))
      const { isServers, isWithheld, excludesServer } = context.guard ?? {}
      const guard: Guard = {
        branch,
        text: texts.length ? `the else${terms.length ? ` ${own}` : ''} of '${texts[0]}'` : `'${own}'`,
        clauses,
        parent: context.guard,
        skippedBy: context.guard?.skippedBy,
        isServers: isServers || servers.length > 0,
        isWithheld: isWithheld || servers.some((clause) => !clause.some(({ holds }) => holds)),
        excludesServer: excludesServer || clauses.some((clause) => !clause.some(holdsOnServer)),
      }
      if (!isTaken) guard.skippedBy ??= guard
      texts.push(own)
      this.#expander.charge(passed.length, branch.head)
      for (const { name, value, holds } of terms) passed.push([{ name, value: !value, holds: !holds }])
      this.guards.push(guard)
      return { node: branch.body, context: { ...context, guard } }
    })
  }

  #valueOf(name: Name, context: Context): boolean {
    const { text } = name
    // A package may declare conditions for its own files.
    const declared = context.unit.settings.conditions
    if (!this.#conditions.has(text) && declared && Object.hasOwn(declared, text))
      return declared[text] === true
    const value = this.#conditions.get(text)
    if (!this.#conditions.has(text)) {
      const { hint = `the conditions are ${[...this.#conditions.keys()].join(', ')}` } =
        this.#reporter.didYouMean('', text, this.#conditions.keys())
      this.#reporter.report('unknown-condition', name, `no condition is named ${text}`, {
        hint: `${hint}\nto declare it, set the option: "conditions": { "${text}": false }`,
      })
    } else if (value === undefined && !isSkipped(context)) {
      this.#reporter.report(
        'unknown-side',
        name,
        'nothing says whether this build is for a server or a browser',
        {
          hint: "set the option conditions: { server: true } or conditions: { browser: true }, or esbuild's platform",
        },
      )
    }
    return value === true
  }
}

/** Settles what one condition implies of its opposite, unless that is given too. */
export function conditionsOf(
  ...layers: (Record<string, boolean | undefined> | undefined)[]
): Map<string, boolean | undefined> {
  const conditions = new Map<string, boolean | undefined>([
    ['server', undefined],
    ['browser', undefined],
    ['development', false],
    ['production', true],
    ['test', false],
  ])
  for (const layer of layers) {
    for (const [name, value] of Object.entries(layer ?? {})) {
      if (value === undefined) continue
      conditions.set(name, value)
      const opposite = OPPOSITES.get(name)
      if (opposite && layer![opposite] === undefined) conditions.set(opposite, !value)
    }
  }
  return conditions
}

export const OPPOSITES = new Map([
  ['server', 'browser'],
  ['browser', 'server'],
  ['development', 'production'],
  ['production', 'development'],
])

/** Every condition that a container asks about. */
export const askedIn = (guards: Guard[]): Set<string> =>
  new Set(
    guards.flatMap(({ branch, clauses }) =>
      branch.terms.length ? clauses.at(-1)!.map(({ name }) => name) : [],
    ),
  )
