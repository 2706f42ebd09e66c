import container from '../app.ctn'
import { markup } from './html.ts'
import { instanceList } from './instances.ts'

async function render(): Promise<void> {
  const { router, cart, menu, money } = container
  const path = location.hash.slice(1) || '/'
  const page = (await router.render(path)) ?? markup`<p>There is no such page.</p>`
  const links = router.routes.map(
    ({ meta }) =>
      markup`<a href="#${meta.path}" aria-current="${String(meta.path === path)}">${meta.title}</a>`,
  )

  document.querySelector('#shop')!.innerHTML = markup`
    <h1>${container.getParameter('shop.name')}</h1>
    <p id="notice">${container.getParameter('shop.notice')}</p>
    <nav>${links}</nav>
    ${page}`.markup
  document.querySelector('#instances')!.innerHTML = instanceList({ cart, menu, money }).markup
}

// Assigned rather than added, so that a hot update replaces them.
window.onhashchange = render
document.onclick = ({ target }) => {
  const { dish, amount } = (target as HTMLElement).dataset
  if (!dish) return
  container.cart.add(dish, Number(amount))
  void render()
}

void render()
import.meta.hot?.accept()
