import container from '../app.ctn'
import type { Route } from './+types/home'
import { Counter } from './Counter'

export const loader = (): { db: string } => ({ db: container.db.id })

export default function Home({ loaderData }: Route.ComponentProps) {
  return (
    <main>
      <p id="db">{loaderData.db}</p>
      <Counter />
    </main>
  )
}
