import { serve } from '@hono/node-server'
import { Hono } from 'hono'
import container from '../app.ctn'

const app = new Hono()
app.use((c, next) => container.asUser(c.req.header('x-user') ?? 'guest', next))
app.post('/', async (c) => c.text(await container.audit.who()))

serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) => console.log(port))
