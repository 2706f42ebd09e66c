import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { createContainer } from '../app.ctn'
import App from './App.vue'
import { appKey } from './scopes.ts'

export async function render(product: string): Promise<string> {
  const container = createContainer()
  try {
    container.basket.products.add(product)
    return await renderToString(createSSRApp(App).provide(appKey, container))
  } finally {
    await container.dispose()
  }
}
