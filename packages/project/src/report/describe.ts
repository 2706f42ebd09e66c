import {
  chainOf,
  eventsOf,
  explainAbsence,
  nearest,
  type Node,
  listIn,
  moduleOfBody,
  notation,
  type Parameter,
  type Plan,
  type Service,
  textOf,
  type Value,
  walkService,
} from '@ctn/core'
import { shown } from '../config.ts'
import { UserError } from '../validate.ts'
import type { AbsentInfo, Happening, ParameterInfo, ServiceInfo } from './data.ts'
import { locationOf } from './output.ts'

// A container as plain data, for `list`, `why` and `graph`.

const historyOf = (definition: Parameter | Service): Happening[] =>
  eventsOf(definition).map(({ kind, span, detail, step }) => ({
    event: kind,
    ...locationOf(span),
    detail,
    step,
  }))

/** The value with its parameters filled in. What only run time knows is given as `{ $runtime }`. */
function resolved(plan: Plan, value: Value): unknown {
  const { constants } = plan
  const found = constants.resolve(value)
  if (found?.kind === 'literal') return found.value
  if (found?.kind === 'class') return { $class: found.ref.label }
  const contents = found && constants.contents(found)
  if (!contents) return constants.text(value) ?? { $runtime: notation(found ?? value) }
  const entries = [...contents].map(([key, item]) => [key, resolved(plan, item)] as const)
  return found.kind === 'list' ? entries.map(([, item]) => item) : Object.fromEntries(entries)
}

export function describeParameter(plan: Plan, parameter: Parameter): ParameterInfo {
  const { name, body } = parameter
  const what =
    body.kind === 'input'
      ? {
          type: body.type && textOf(body.type.span),
          variable: body.variable?.name,
          default: body.fallback && resolved(plan, body.fallback),
        }
      : { value: resolved(plan, body.value) }
  return { name, input: body.kind === 'input', ...what, history: historyOf(parameter) }
}

export const describeAbsent = ({ model }: Plan): AbsentInfo[] =>
  [...model.absent].map(([name, absence]) => ({
    name,
    setAside: chainOf(absence).at(-1)!.mistake !== undefined,
    reason: explainAbsence(absence),
    ...locationOf(absence.span),
  }))

const argumentList = (args: Value[]): string => `(${args.map(notation).join(', ')})`

export function definitionOf({ body }: Service): string {
  if (body.kind === 'input') return body.type ? `input ${textOf(body.type.span)}` : 'input'
  if (body.kind === 'alias') return notation(body.target)
  if (body.kind === 'match') {
    const arms = body.arms.map(
      ({ values, target }) => `${values.map(notation).join(', ') || 'else'}: ${notation(target)}`,
    )
    return `match ${notation(body.subject)} { ${arms.join(', ')} }`
  }
  const { form, target, member, typeArguments, constructs, borrowed, args, scope } = body
  if (form === 'literal') return `value ${args.map(notation).join()}`
  const words = borrowed ? 'value ' : constructs ? 'function new ' : form === 'new' ? '' : `${form} `
  const callee =
    (target.kind === 'class' ? [target.ref.label, ...target.ref.members].join('.') : notation(target)) +
    (member ? `::${member.text}` : '') +
    (typeArguments ? textOf(typeArguments.span) : '')
  if (scope?.getters) {
    const getters = scope.getters.map(({ key, value }) => `${key.text}: ${notation(value)}`).join(', ')
    return `new scope${argumentList(scope.inputs)}${getters && ` => { ${getters} }`}`
  }
  if (scope) {
    const parameters = [...scope.inputs.map(notation), ...(scope.callback ? [scope.callback.text] : [])]
    const head = `${scope.streaming ? 'streaming ' : ''}scope(${parameters.join(', ')})`
    return `${head} => ${scope.callback?.text ?? callee}${argumentList(args)}`
  }
  return `${body.awaited ? 'await ' : ''}${words}${callee}${form === 'value' ? '' : argumentList(args)}`
}

export function describeService(
  plan: Plan,
  { service, getter, async, dependencies, inputs }: Node,
): ServiceInfo {
  const { name, body, lifetime, steps, disposers } = service
  const module = moduleOfBody(body)
  const parameters = new Set<string>()
  walkService(service, (value) => value.kind === 'parameter' && parameters.add(value.name))
  const deferred = new Map<string, boolean>()
  for (const dependency of dependencies) {
    const target = dependency.to.service.name
    deferred.set(target, dependency.deferred && deferred.get(target) !== false)
  }
  const metadata = new Map<string, unknown[]>()
  for (const { key, entry } of service.metadata) listIn(metadata, key).push(resolved(plan, entry))

  return {
    name,
    getter,
    kind:
      body.kind !== 'build'
        ? body.kind
        : body.scope
          ? 'scope'
          : body.form === 'new'
            ? 'class'
            : body.form === 'literal'
              ? 'value'
              : body.form,
    definition: definitionOf(service),
    module: module && (module.specifier ?? shown(module.file!)),
    lifetime,
    eager: service.eager === true,
    ambient: service.ambient === true,
    inputs: [...(inputs?.keys() ?? [])],
    async,
    lazy: body.kind === 'build' && body.lazy,
    lines: [
      ...steps.map((step) =>
        step.kind === 'property'
          ? `- ${step.name.text}: ${notation(step.value)}`
          : `- ${step.awaited ? 'await ' : ''}${step.method.text}${argumentList(step.args)}`,
      ),
      ...disposers.map(({ method, args }) => `~ ${method.text}${argumentList(args)}`),
    ],
    dependencies: [...deferred].map(([target, isDeferred]) => ({ name: target, deferred: isDeferred })),
    parameters: [...parameters],
    metadata: Object.fromEntries(metadata),
    history: historyOf(service),
  }
}

/** What a name on the command line may mean: `@name`, `:name`, or with no sigil either. */
export function labelsFor(name: string, plans: Plan[]): string[] {
  const labels = new Set(
    plans.flatMap(({ model }) => [
      ...[...model.services.keys()].map((key) => `@${key}`),
      ...[...model.parameters.keys()].map((key) => `:${key}`),
      ...model.absent.keys(),
    ]),
  )
  const found = [name, `@${name}`, `:${name}`].filter((label) => labels.has(label))
  if (found.length) return found
  const near = nearest(/^[@:]/.test(name) ? name : `@${name}`, labels)
  throw new UserError(`no service or parameter is named ${name}${near ? `; did you mean ${near}?` : ''}`)
}

/** A name for one line of a terminal. JSON containers allow any character in a name. */
export const oneLine = (text: string): string =>
  text.replace(/[\p{Cc}\u2028\u2029]/gu, (char) => `\\u{${char.charCodeAt(0).toString(16)}}`)
