import { lazy, Suspense } from 'react'
import { getLibrary } from '../app.ctn'
import { useApp } from './scopes.ts'

const BoardPage = lazy(() => import('./board/BoardPage.tsx'))
const ReportPage = lazy(() => import('./report/ReportPage.tsx'))

export function App({ route }: { route: string }) {
  const { boards } = useApp(getLibrary)
  return (
    <>
      <nav>
        {[...boards.keys(), 'report'].map((name) => (
          <a key={name} href={`#${name}`}>
            {name}
          </a>
        ))}
      </nav>
      <h1>{route || 'Boards'}</h1>
      <Suspense fallback="Loading…">
        {boards.has(route) ? <BoardPage id={route} /> : route === 'report' && <ReportPage />}
      </Suspense>
    </>
  )
}
