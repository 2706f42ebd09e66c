import path from 'node:path'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { plugin } from './support/bundlers.js'
import { launch } from './support/processes.js'
import { project, REPOSITORY } from './support/project.js'

async function run(recipe) {
  const outfile = path.join(project({}), 'main.mjs')
  await build({
    entryPoints: [path.join(REPOSITORY, `examples/recipes/src/${recipe}.ts`)],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    banner: { js: "const require = process.getBuiltinModule('module').createRequire(import.meta.url);" },
    plugins: [await plugin('esbuild')],
  })
  return launch(path.dirname(outfile), [outfile])
}

test.each(['hono', 'express', 'fastify'])(
  'under %s each request has a scope until it is answered',
  async (recipe) => {
    const program = await run(recipe)
    const [port] = await program.prints(/^\d+\n/)
    const users = Array.from({ length: 30 }, (_, index) => `user${index}`)
    const ask = async (user) => {
      const headers = { 'x-user': user, 'content-type': 'application/json' }
      const body = JSON.stringify({ filler: 'x'.repeat(90_000) })
      return (await fetch(`http://127.0.0.1:${Number(port)}`, { method: 'POST', headers, body })).text()
    }
    expect(await Promise.all(users.map(ask))).toEqual(users)
    await expect
      .poll(() => program.lines().slice(1).sort())
      .toEqual(users.map((user) => `closed the session of ${user}`).sort())
  },
)

test('a queue consumer stops taking messages, and finishes those that it has', async () => {
  const program = await run('queue')
  program.child.stdin.write('ada sums\n')
  await program.prints(/began sums/)
  program.child.kill('SIGTERM')
  expect(await program.ended).toBe(0)
  expect(program.lines()).toEqual(['began sums', 'unsubscribed', 'ada did sums', 'closed the session of ada'])
})
