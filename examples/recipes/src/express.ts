import type { AddressInfo } from 'node:net'
import { finished } from 'node:stream'
import express from 'express'
import container from '../app.ctn'

const app = express()
app.use((request, response, next) =>
  container.asUser(request.get('x-user') ?? 'guest', () => {
    next()
    return new Promise((done) => finished(response, done))
  }),
)
app.post('/', express.json(), async (_, response) => response.send(await container.audit.who()))

const server = app.listen(0, '127.0.0.1', () => console.log((server.address() as AddressInfo).port))
