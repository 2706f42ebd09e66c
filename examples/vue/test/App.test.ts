import { expect, test } from 'vitest'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { createContainer } from '../app.ctn'
import App from '../src/App.vue'
import { appKey } from '../src/scopes.ts'

test('a line shows its price', async () => {
  const container = createContainer({ services: { prices: { of: () => 99 } } })
  const html = await renderToString(createSSRApp(App).provide(appKey, container))
  expect(html).toContain('1 × tea: 99')
})
