import { expect, test } from 'vitest'
import { createContainer } from '../app.ctn'

test('a book that comes back late is fined', async () => {
  let today = '2030-01-01'
  const sent = []
  await using container = createContainer({
    env: { TOKEN_SECRET: 'test', LOG_LEVEL: 'silent' },
    services: {
      clock: { now: () => new Date(today) },
      mailer: { send: async (_, text) => void sent.push(text) },
    },
  })
  let token = ''
  async function ask(method, path, body) {
    const init = { method, headers: { authorization: `Bearer ${token}` }, body: JSON.stringify(body) }
    return (await container.fetch(new Request(`http://library${path}`, init))).json()
  }

  token = (await ask('POST', '/members', { email: 'reader@example.com' })).token
  const { id } = await ask('POST', '/books', { title: 'Tides' })
  await ask('PUT', `/loans/${id}`)
  expect(await ask('PUT', `/loans/${id}`)).toEqual({ error: 'that book is out' })
  today = '2030-01-20'
  expect(await ask('DELETE', `/loans/${id}`)).toEqual({ fine: 100 })
  expect(sent).toEqual(['Welcome to the library.', 'Please bring back Tides by 2030-01-15.'])
})
