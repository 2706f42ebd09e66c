import fs from 'node:fs'
import { expect, test } from 'vitest'

const FOLDER = new URL('../src/runtime/', import.meta.url)
const textOf = (name) => fs.readFileSync(new URL(`${name}.ts`, FOLDER), 'utf8')

test('each file of the runtime imports, even for types, only those that its index lists after it', () => {
  const order = textOf('index')
    .match(/^\/\/ {3}.*/gm)
    .flatMap((line) => line.split(/ {2,}/).at(-1).split(', '))
  expect([...order, 'index'].map((name) => `${name}.ts`).sort()).toEqual(fs.readdirSync(FOLDER).sort())
  const upwards = order.flatMap((name, index) =>
    [...textOf(name).matchAll(/from '(.*)\.ts'/g)]
      .filter(([, file]) => order.indexOf(file.slice(2)) <= index)
      .map(([, file]) => `${name} -> ${file}`),
  )
  expect(upwards).toEqual([])
})
