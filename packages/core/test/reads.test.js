import { expect, test } from 'vitest'
import { Compiler } from '../src/index.ts'
import { compile, memoryHost } from './support.js'

const filesOf = (app) => ({
  'app.ctn': app,
  'config.ctn': ':x: 1',
  'src/Child.ts': "import { Base } from './Base.ts'\nexport class Child extends Base {}",
  'src/Base.ts': 'export class Base { constructor(x: number) {} }',
})

test('a plain container reads only the files that it names, and base classes for their properties', () => {
  const readsOf = (app) => {
    const host = memoryHost(filesOf(`import config\n${app}`))
    expect(compile('', { host }).diagnostics).toEqual([])
    return host.reads
  }
  expect(readsOf('@a: Base(:x)')).toEqual(['app.ctn', 'config.ctn', 'Base.ts'])
  expect([...new Set(readsOf('@a: Child(:x)'))]).toEqual(['app.ctn', 'config.ctn', 'Child.ts', 'Base.ts'])
})

test('only changed files are read again', () => {
  const files = filesOf('import config\n@a: Child(x: :x)')
  const host = memoryHost(files)
  const compiler = new Compiler(host)
  const { dependencies } = compile('', { compiler })
  expect([...dependencies.files.keys()].some((file) => file.endsWith('Base.ts'))).toBe(true)

  host.reads.length = 0
  files['config.ctn'] = ':x: 2'
  expect(compile('', { compiler }).plan.model.parameters.get('x').body.value.value).toBe(2)
  files['src/Base.ts'] = 'export class Base { constructor(y: number) {} }'
  expect(compile('', { compiler }).diagnostics.map(({ code }) => code)).toEqual(['unknown-argument'])
  expect(host.reads).toEqual(['config.ctn', 'Base.ts'])
})
