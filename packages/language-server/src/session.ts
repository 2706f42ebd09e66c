import { Owners } from './callee.ts'
import { Classes } from './classes.ts'
import { Scripts } from './exports.ts'
import { Workspace } from './workspace.ts'

/** What the server keeps, and every feature reads. */
export interface Session {
  workspace: Workspace
  scripts: Scripts
  owners: Owners
  classes: Classes
}

export function createSession(): Session {
  const workspace = new Workspace()
  return {
    workspace,
    scripts: new Scripts(workspace),
    owners: new Owners(workspace),
    classes: new Classes(workspace),
  }
}
