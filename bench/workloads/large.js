// An application with the size and texture of a large real server: 742 files of 3 MB, 274 services with 1,441
// parameters, long classes, imports through `paths`, interfaces with several classes, lists, enums and entities.

const SERVICES = 274
const PARAMETERS = 1441
const MODELS = 466
const AREAS = ['controllers', 'generators/items', 'helpers', 'routers/static', 'services/cache', 'utils']

const range = (count) => Array.from({ length: count }, (_, index) => index)
const pathOf = (index) => `${AREAS[index % AREAS.length]}/S${index}`
const modelPathOf = (index) => `models/area${index % 12}/tables/M${index}`
const isRoute = (index) => index % 9 === 4
const isLogger = (index) => index >= SERVICES - 2

/** The last two are loggers, and the first is the root, which takes the list of routes. The rest take later ones. */
function plan() {
  const needs = range(SERVICES).map((index) => (index && index < SERVICES - 3 ? [index + 1] : []))
  needs[0] = [1]
  let left = PARAMETERS - needs.flat().length - 1 - 2 * (SERVICES - 2)
  for (let round = 2; left > 0; round += 7)
    for (let index = 1; index + round < SERVICES - 2 && left > 0; index++, left--)
      needs[index].push(index + round)
  return needs
}

function model(index) {
  const other = (index * 7 + 3) % MODELS
  const fields = range(6 + (index % 30)).map(
    (field) =>
      `  /** A column. */\n  field${field}?: ${['string', 'number', 'boolean', 'string[]'][field % 4]}`,
  )
  const extra = [
    `export enum Kind${index} {\n${range(25)
      .map((each) => `  Value${each} = 'value${each}',`)
      .join('\n')}\n}`,
    `export class Entity${index} {\n  constructor(public id: string, public row: M${index}, public count: number) {}\n}`,
  ]
  return `${other === index ? '' : `import type { M${other} } from '@app/${modelPathOf(other)}'`}
export interface M${index} {\n  id: string\n  parent?: M${other}\n${fields.join('\n')}\n}
${extra[index % 8] ?? ''}\n`
}

const method = (name, type) => `
  /**
   * Picks the rows that fit, and weighs each by its columns.
   * @param rows What to choose from
   */
  public ${name}(rows: ${type}[], limit: number): Record<string, number> {
    const result: Record<string, number> = {}
    for (const row of rows.filter((each) => each.parent?.id !== each.id)) {
      // A row with no weight counts once.
      const weight = row.field1 ?? 1
      if (weight > limit) this.logger.write(\`\${row.id} is over the limit of \${limit}, with \${weight}\`)
      else result[row.id] = (result[row.id] ?? 0) + Math.round(weight * this.timeout)
    }
    return result
  }
`

function service(index, needs) {
  if (isLogger(index))
    return `import type { Logger } from '@app/contracts'\nexport class S${index} implements Logger {\n  write(): void {}\n}\n`
  const models = range(6).map((each) => (index * 5 + each * 31) % MODELS)
  const parameters = [
    ...needs.map((other) => `protected s${other}: S${other}`),
    'protected logger: Logger',
    'protected timeout: number',
    ...(index ? [] : ['public routes: Route[]']),
  ]
  return `import type { Logger, Route } from '@app/contracts'
${needs.map((other) => `import { S${other} } from '@app/${pathOf(other)}'`).join('\n')}
${models.map((each) => `import { M${each} } from '@app/${modelPathOf(each)}'`).join('\n')}

export class S${index}${isRoute(index) ? ' implements Route' : ''} {
  url = '/${index}'
  constructor(\n    ${parameters.join(',\n    ')},\n  ) {}
${range(4 + ((index * 13) % 24))
  .map((each) => method(`pick${each}`, `M${models[each % 6]}`))
  .join('')}}
`
}

const ROUTES = range(SERVICES - 2).filter(isRoute)

/** What either program prints. */
export const SERVER_PRINTS = String(ROUTES.length)

function common(needs) {
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    module: 'preserve',
    paths: { '@app/*': ['./src/*'] },
  }
  return Object.fromEntries([
    ['tsconfig.json', JSON.stringify({ compilerOptions })],
    [
      'src/contracts.ts',
      'export interface Logger { write(text: string): void }\nexport interface Route { url: string }',
    ],
    ...range(MODELS).map((index) => [`src/${modelPathOf(index)}.ts`, model(index)]),
    ...needs.map((each, index) => [`src/${pathOf(index)}.ts`, service(index, each)]),
  ])
}

export const serverByCtn = () => ({
  ...common(plan()),
  'app.ctn': `services './src/**/*.ts'\n:timeout: 30\n@logger: @s${SERVICES - 1}\n`,
  'main.ts': "import container from './app.ctn'\nconsole.log(container.s0.routes.length)\n",
})

export function serverByHand() {
  const needs = plan()
  const argumentsOf = (index) =>
    isLogger(index)
      ? []
      : [...needs[index], SERVICES - 1]
          .map((other) => `s${other}`)
          .concat('30', index ? [] : `[${ROUTES.map((each) => `s${each}`)}]`)
  return {
    ...common(needs),
    'main.ts': [
      ...range(SERVICES).map((index) => `import { S${index} } from '@app/${pathOf(index)}'`),
      ...range(SERVICES)
        .toReversed()
        .map((index) => `const s${index} = new S${index}(${argumentsOf(index)})`),
      'console.log(s0.routes.length)',
    ].join('\n'),
  }
}
