import { spawn } from 'node:child_process'
import { once } from 'node:events'
import http from 'node:http'
import path from 'node:path'
import { json } from 'node:stream/consumers'
import { expect, onTestFinished, test } from 'vitest'
import { cleanEnvironment, read, REPOSITORY, succeed } from './support/project.js'

const ROOT = path.join(REPOSITORY, 'examples/server')

test('the example server takes requests, mails by the driver that a variable names, and loses none as it stops under load', async () => {
  const mails = []
  let answer = (response) => response.end()
  const post = http.createServer(
    async (request, response) => (mails.push(await json(request)), answer(response)),
  )
  await once(post.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void post.close())

  const env = {
    PORT: '0',
    TOKEN_SECRET: 'test',
    MAIL_DRIVER: 'webhook',
    MAIL_URL: `http://127.0.0.1:${post.address().port}`,
  }
  const [, ...args] = JSON.parse(read(ROOT, 'package.json')).scripts.start.split(' ')
  const server = spawn(process.execPath, args, { cwd: ROOT, env: cleanEnvironment(env) })
  onTestFinished(() => void server.kill('SIGKILL'))
  let log = ''
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (chunk) => (log += chunk))
  await expect.poll(() => log, { timeout: 60_000 }).toMatch(/^listening on \d+/)
  const url = `http://127.0.0.1:${/\d+/.exec(log)[0]}`
  const ask = (method, route, token, body) =>
    fetch(url + route, {
      method,
      headers: { authorization: `Bearer ${token}`, connection: 'close' },
      body: JSON.stringify(body),
    })

  const join = async (name) =>
    (await (await ask('POST', '/members', '', { email: `${name}@example.com` })).json()).token
  const tokens = await Promise.all(['a', 'b', 'c'].map(join))
  expect((await ask('POST', '/books', 'forged', { title: 'Tides' })).status).toBe(401)
  await ask('POST', '/books', tokens[0], { title: 'Tides' })
  const borrowing = await Promise.all(tokens.map((token) => ask('PUT', '/loans/1', token)))
  expect(borrowing.map(({ status }) => status).sort()).toEqual([201, 409, 409])
  const loans = await Promise.all(
    tokens.map(async (token) => (await (await ask('GET', '/loans', token)).json()).length),
  )
  expect(loans).toEqual(borrowing.map(({ ok }) => Number(ok)))
  expect(mails).toHaveLength(4)

  // Twenty clients keep their connections busy. A join is accepted once its mail is sent, and must then be answered.
  answer = (response) => {
    if (mails.length === 100) server.kill('SIGTERM')
    setTimeout(() => response.end(), 20)
  }
  const exit = once(server, 'exit')
  const answered = []
  async function client(name) {
    for (let count = 0; ; count++) {
      const email = `${name}.${count}@example.com`
      const init = { method: 'POST', body: JSON.stringify({ email }) }
      const response = await fetch(`${url}/members`, init).catch(() => undefined)
      if (!response) return
      expect([response.status, await response.json()]).toEqual([201, { token: expect.any(String) }])
      answered.push(email)
    }
  }
  await Promise.all(Array.from({ length: 20 }, (_, index) => client(index)))
  expect(answered.sort()).toEqual(
    mails
      .slice(4)
      .map(({ to }) => to)
      .sort(),
  )
  expect([await exit, log]).toEqual([[0, null], expect.stringMatching(/stopped\n$/)])
})

test('its own tests pass, and its container is short', async () => {
  expect(
    await succeed(path.join(ROOT, 'node_modules/.bin/vitest'), ['run'], ROOT, { NO_COLOR: '1' }),
  ).toMatch(/1 passed/)
  expect(read(ROOT, 'app.ctn').split('\n').length).toBeLessThanOrEqual(20)
})
