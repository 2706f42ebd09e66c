import type { MiddlewareHandler } from 'astro'
import container from '../app.ctn'

export const onRequest: MiddlewareHandler = ({ request }, next) => container.inRequest(request, next)
