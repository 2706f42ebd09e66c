import container from '@/app.ctn'

export async function GET(request: Request): Promise<Response> {
  return Response.json(await container.report(request))
}
