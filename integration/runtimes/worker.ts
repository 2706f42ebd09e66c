import { createContainer } from './app.ctn.js'

export default {
  fetch: (_request: Request, env: Record<string, string>) =>
    new Response(createContainer({ env }).greeter.text),
}
