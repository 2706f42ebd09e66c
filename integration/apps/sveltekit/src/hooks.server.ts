import type { RequestEvent } from '@sveltejs/kit'
import container from '../app.ctn'

type Input = { event: RequestEvent; resolve(event: RequestEvent): Response | Promise<Response> }

export const handle = ({ event, resolve }: Input) => container.inRequest(event.request, () => resolve(event))
