import container from '../../../app.ctn'

export async function GET({ request }: { request: Request }): Promise<Response> {
  const scope = container.createScope({ request })
  try {
    return Response.json(await scope.visit.report())
  } finally {
    await scope.dispose()
  }
}
