import {
  type Match,
  type Model,
  namesService,
  type Parameter,
  type Service,
  type Value,
} from '../model/model.ts'
import { walkParameter, walkService } from '../model/values.ts'

/** Which environment variables are needed when. Services are `@name` here, and parameters `:name`. */
export class VariableNeeds {
  #model: Model
  #edges = new Map<string, string[]>()
  #always: Set<string> | undefined

  constructor(model: Model) {
    this.#model = model
  }

  #definition(label: string): Service | Parameter | undefined {
    return (label[0] === '@' ? this.#model.services : this.#model.parameters).get(label.slice(1))
  }

  /** What it reads, but for the arms of a match. */
  #reads(label: string): string[] {
    let edges = this.#edges.get(label)
    if (edges) return edges
    this.#edges.set(label, (edges = []))
    const visit = (value: Value): void => {
      if (value.kind === 'parameter') edges.push(`:${value.name}`)
      else if (namesService(value)) edges.push(`@${value.name}`)
    }
    const definition = this.#definition(label)
    if (definition?.body.kind === 'match') visit(definition.body.subject)
    else if (definition && 'steps' in definition) walkService(definition, visit)
    else if (definition) walkParameter(definition, visit)
    return edges
  }

  #arms(label: string): string[] {
    const body = this.#definition(label)?.body
    return body?.kind === 'match'
      ? body.arms.flatMap(({ target }) => (target.kind === 'container' ? [] : `@${target.name}`))
      : []
  }

  #reach(starts: string[], throughArms = false): Set<string> {
    const found = new Set(starts)
    for (const label of found)
      for (const next of [...this.#reads(label), ...(throughArms ? this.#arms(label) : [])]) found.add(next)
    return found
  }

  /** Whether only the arms of matches lead to it. */
  isChosen(label: string): boolean {
    if (!this.#always) {
      const { services, parameters } = this.#model
      const all = [
        ...[...services.keys()].map((name) => `@${name}`),
        ...[...parameters.keys()].map((name) => `:${name}`),
      ]
      const underArms = this.#reach(
        all.flatMap((each) => this.#arms(each)),
        true,
      )
      this.#always = this.#reach(all.filter((each) => !underArms.has(each)))
    }
    return !this.#always.has(label)
  }

  /** The variables and further matches that an arm brings into play. */
  ofArm({ target }: Match['arms'][number]): string[] {
    const reached = target.kind === 'container' ? [] : [...this.#reach([`@${target.name}`])]
    return reached.filter((label) => {
      const body = this.#definition(label)?.body
      return (
        (body?.kind === 'match' || (body?.kind === 'input' && body.variable !== undefined)) &&
        this.isChosen(label)
      )
    })
  }

  /** The services that read a parameter, themselves or through other parameters. */
  servicesReading(name: string): string[] {
    const leadsThere = (label: string): boolean => label[0] === ':' && this.#reach([label]).has(`:${name}`)
    return [...this.#model.services.keys()].filter((service) => this.#reads(`@${service}`).some(leadsThere))
  }
}
