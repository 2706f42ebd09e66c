import container from '../../../app.ctn'

export const GET = async (): Promise<Response> => Response.json(await container.visit.report())
