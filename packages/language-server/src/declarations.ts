import { findEntries, Project, UserError } from '@ctn/project'

const DELAY_MS = 100

/** Keeps declaration files as a build would write them, so from the disk and not from unsaved text. */
export class Declarations {
  folders: string[] = []
  #project = new Project()
  #log: (error: unknown) => void
  #timer: NodeJS.Timeout | undefined

  constructor(log: (error: unknown) => void) {
    this.#log = log
  }

  schedule(): void {
    clearTimeout(this.#timer)
    this.#timer = setTimeout(() => this.#write(), DELAY_MS)
  }

  #write(): void {
    const project = this.#project
    const attempt = (work: () => void): void => {
      try {
        work()
      } catch (error) {
        // A mistake of the user's is shown once a container is open.
        if (!(error instanceof UserError)) this.#log(error)
      }
    }
    project.reset()
    for (const folder of this.folders)
      attempt(() =>
        findEntries(project, folder).forEach((entry) => attempt(() => project.declareAll([entry]))),
      )
  }
}
