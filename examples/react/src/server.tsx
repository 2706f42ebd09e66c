import { prerender } from 'react-dom/static'
import { createContainer } from '../app.ctn'
import { App } from './App.tsx'
import { AppContext } from './scopes.ts'

export async function render(route: string): Promise<string> {
  const container = createContainer()
  try {
    const { prelude } = await prerender(
      <AppContext.Provider value={container}>
        <App route={route} />
      </AppContext.Provider>,
    )
    return await new Response(prelude).text()
  } finally {
    await container.dispose()
  }
}
