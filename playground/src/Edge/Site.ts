import type { Router } from '../Router.ts'

export class Site {
  async respond(request: Request, router: Router): Promise<Response> {
    const page = await router.render(new URL(request.url).pathname)
    return new Response(page?.markup ?? 'Not found', {
      status: page ? 200 : 404,
      headers: { 'content-type': 'text/html; charset=utf-8' },
    })
  }
}
