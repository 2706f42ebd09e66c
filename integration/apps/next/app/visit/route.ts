import container from '@/app.ctn'

export async function GET(request: Request): Promise<Response> {
  await using scope = container.createScope({ request })
  return Response.json(await scope.visit.report())
}
