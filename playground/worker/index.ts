import container from '../app.ctn'
import type { Env } from './env.ts'

export default {
  async fetch(request: Request, env: Env): Promise<Response> {
    await using scope = container.createScope({ request, env })
    const page = await scope.router.render(new URL(request.url).pathname)
    return new Response(page?.markup ?? 'Not found', {
      status: page ? 200 : 404,
      headers: { 'content-type': 'text/html; charset=utf-8' },
    })
  },
}
