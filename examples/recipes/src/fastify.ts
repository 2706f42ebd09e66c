import { finished } from 'node:stream'
import Fastify from 'fastify'
import container from '../app.ctn'

const app = Fastify()
app.addHook('preHandler', (request, reply, next) => {
  const call = container.asUser(String(request.headers['x-user'] ?? 'guest'), () => {
    next()
    return new Promise((done) => finished(reply.raw, done))
  })
  call.catch((error) => reply.send(error))
})
app.post('/', () => container.audit.who())

console.log(new URL(await app.listen({ host: '127.0.0.1', port: 0 })).port)
