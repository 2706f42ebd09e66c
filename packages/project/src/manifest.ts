/** The fields of a project's package.json that the commands read. */
export interface Manifest {
  name?: string
  version?: string
  type?: string
  main?: string
  workspaces?: unknown
  scripts?: Record<string, string>
  dependencies?: Record<string, string>
  devDependencies?: Record<string, string>
}
