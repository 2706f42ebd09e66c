/** The worker's bindings. */
export interface Env {
  BRANCH: string
  KITCHEN: { fetch(url: string): Promise<Response> }
}
