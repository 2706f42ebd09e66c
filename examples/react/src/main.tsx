import { startTransition, StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { App } from './App.tsx'

const root = createRoot(document.querySelector('#root')!)

function render(): void {
  root.render(
    <StrictMode>
      <App route={location.hash.slice(1)} />
    </StrictMode>,
  )
}

render()
addEventListener('hashchange', () => startTransition(render))
