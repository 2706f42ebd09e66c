import type { Html } from './html.ts'

export interface Page {
  render(): Html | Promise<Html>
}

export interface Route {
  meta: { path: string; title: string }
  get(): Page | Promise<Page>
}

export class Router {
  constructor(readonly routes: Route[]) {}

  /** Only the page that matches is built. */
  async render(path: string): Promise<Html | undefined> {
    const page = await this.routes.find(({ meta }) => meta.path === path)?.get()
    return page?.render()
  }
}
