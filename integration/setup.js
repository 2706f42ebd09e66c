import fs from 'node:fs'
import path from 'node:path'
import { REPOSITORY, succeed, write } from '../test/support/project.js'
import { HOME, installLocked, TARBALL } from './home.js'

/** Installs the Node that the frameworks need, and packs what users would install. */
export default async function setUp() {
  write(HOME, { 'node/package.json': { private: true, dependencies: { node: '22.23.3' } } })
  await installLocked(path.join(HOME, 'node'), 'node')
  const packed = await succeed(
    'npm',
    ['pack', '--silent', '--pack-destination', HOME],
    path.join(REPOSITORY, 'packages/unplugin'),
  )
  fs.renameSync(path.join(HOME, packed.split('\n').at(-1)), TARBALL)
}
