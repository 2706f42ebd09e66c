import {
  type AbsentInfo,
  describeAbsent,
  describeParameter,
  describeService,
  type Happening,
  labelsFor,
  oneLine,
  paint,
  type ParameterInfo,
  print,
  type ServiceInfo,
  shown,
  toJson,
} from '@ctn/project'
import { historyLine, lifetimeWord, metadataLines } from './lines.ts'
import { type Command, compileAll } from './command.ts'

export const list: Command = {
  usage: 'list [files…] [name…] [--json]',
  summary: 'show parameters and services as they are after all overrides and rules',
  options: { json: { type: 'boolean' } },
  help: ['--json  print them as JSON'],
  takesNames: true,
  run(invocation) {
    const plans = compileAll(invocation)
    if (!plans) return 1
    const wanted = new Set(invocation.names.flatMap((name) => labelsFor(name, plans)))
    const isWanted = (label: string): boolean => !wanted.size || wanted.has(label)
    const containers = plans.map((plan) => ({
      entry: shown(plan.model.entry),
      parameters: [...plan.model.parameters.values()]
        .filter(({ name }) => isWanted(`:${name}`))
        .map((each) => describeParameter(plan, each)),
      services: [...plan.nodes.values()]
        .filter(({ service }) => isWanted(`@${service.wrappedBy ?? service.name}`))
        .map((each) => describeService(plan, each)),
      unavailable: describeAbsent(plan).filter(({ name }) => isWanted(name)),
    }))

    if (invocation.flags.json) print(toJson({ containers }))
    else {
      for (const [index, { entry, parameters, services, unavailable }] of containers.entries()) {
        const { hasHandles, nests } = plans[index]!
        if (containers.length > 1) print(paint('bold', `# ${oneLine(entry)}`))
        for (const lines of [
          ...parameters.map(parameterLines),
          ...services.map((service) => serviceLines(service, hasHandles || nests)),
          ...unavailable.map(absentLines),
        ])
          print(lines.join('\n'))
      }
    }
    return 0
  },
}

const historyLines = (history: Happening[]): string[] =>
  history.map((happening) => paint('dim', `    ${oneLine(historyLine(happening))}`))

function parameterLines({
  name,
  input,
  type,
  variable,
  default: fallback,
  value,
  history,
}: ParameterInfo): string[] {
  const sources = [
    'input',
    type,
    variable && `from ${variable}`,
    fallback !== undefined && `= ${JSON.stringify(fallback)}`,
  ]
  return [
    `${paint('cyan', oneLine(`:${name}`))}: ${oneLine(input ? sources.filter(Boolean).join(' ') : JSON.stringify(value))}`,
    ...historyLines(history),
  ]
}

const absentLines = ({ name, setAside, reason, file, line }: AbsentInfo): string[] => [
  `${paint('yellow', oneLine(name))}: ${setAside ? 'set aside' : 'unavailable'}  ${paint('dim', oneLine(`[${file}:${line}]`))}`,
  paint('dim', `    ${oneLine(reason)}`),
]

function serviceLines(service: ServiceInfo, showsInputs: boolean): string[] {
  const isStandIn = service.kind === 'alias' || service.kind === 'match'
  const traits = [
    isStandIn && service.kind,
    (!isStandIn || service.eager) && lifetimeWord(service),
    service.async && 'async',
    service.lazy && 'lazy',
    service.module,
    showsInputs &&
      service.kind !== 'input' &&
      service.inputs.length &&
      `needs ${service.inputs.map((name) => `@${name}`).join(' ')}`,
  ]
  return [
    `${paint('cyan', oneLine(`@${service.name}`))}: ${oneLine(service.definition)}  ${paint('dim', oneLine(`[${traits.filter(Boolean).join(', ')}]`))}`,
    ...[...service.lines, ...metadataLines(service)].map((line) => `  ${oneLine(line)}`),
    ...historyLines(service.history),
  ]
}
