import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { REPOSITORY } from './support/project.js'

/** Each may import only those after it. */
const PACKAGES = ['vscode', 'cli', 'migrate', 'language-server', 'unplugin', 'project', 'core']

const ROOT = path.join(REPOSITORY, 'packages')
const IMPORT = /^(?:import|export)\b[^'"`=(]*?['"]([^'"]+)['"]|\bimport\('([^']+)'\)/gm

/** What each source file imports, types included. */
const imports = new Map(
  PACKAGES.flatMap((name) =>
    fs
      .readdirSync(path.join(ROOT, name, 'src'), { recursive: true })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => {
        const text = fs.readFileSync(path.join(ROOT, name, 'src', file), 'utf8')
        const specifiers = [...text.matchAll(IMPORT)].map((match) => match[1] ?? match[2])
        return [path.posix.join(name, 'src', ...file.split(path.sep)), specifiers]
      }),
  ),
)
const packageOf = (file) => file.split('/')[0]
const filesOf = (file) =>
  imports
    .get(file)
    .filter((specifier) => /^\..*\.ts$/.test(specifier))
    .map((specifier) => path.posix.join(file, '..', specifier))

function circlesAmong(files, next) {
  const circles = []
  const done = new Set()
  function visit(file, trail) {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(' -> '))
    else if (!done.has(file)) {
      for (const other of next(file)) visit(other, [...trail, file])
      done.add(file)
    }
  }
  for (const file of files) visit(file, [])
  return circles
}

test('no file imports itself by way of others, not even for a type', () => {
  expect(circlesAmong(['a'], (file) => ({ a: ['b'], b: ['c'], c: ['b'] })[file])).toEqual(['b -> c -> b'])
  expect(filesOf('core/src/tools.ts')).toContain('core/src/files.ts')
  expect(circlesAmong(imports.keys(), filesOf)).toEqual([])
})

test('a package uses only those below it, and only through their index', () => {
  const isBelow = (name, file) => PACKAGES.indexOf(name) > PACKAGES.indexOf(packageOf(file))
  const breaches = [...imports].flatMap(([file, specifiers]) =>
    [
      ...filesOf(file).filter((other) => packageOf(other) !== packageOf(file)),
      ...specifiers.filter((each) => each.startsWith('@ctn/') && !isBelow(each.slice('@ctn/'.length), file)),
    ].map((other) => `${file} imports ${other}`),
  )
  expect(breaches).toEqual([])
})
