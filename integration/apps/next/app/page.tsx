import container from '@/app.ctn'
import { Ask } from './Ask'
import { Counter } from './Counter'

export const dynamic = 'force-dynamic'

export default function Page() {
  return (
    <main>
      <p id="db">{container.db.id}</p>
      <Counter />
      <Ask />
    </main>
  )
}
