import container from '../app.ctn'

export async function loader({ request }: { request: Request }): Promise<Response> {
  return Response.json(await container.report(request))
}
