import { renderToString } from 'react-dom/server'
import { expect, test } from 'vitest'
import { createContainer, getOpenCard } from '../app.ctn'
import type { Board } from '../src/board/Board.ts'
import { Card } from '../src/board/Card.tsx'
import { CardScope } from '../src/scopes.ts'

test('a card starts with its text on the board', () => {
  const board = { cards: ['Feed the fake'] } as Board
  const container = createContainer({ services: { board } })
  const openCard = getOpenCard(container.openBoard('any'))
  const html = renderToString(
    <CardScope open={() => openCard(0)}>
      <Card />
    </CardScope>,
  )
  expect(html).toContain('value="Feed the fake"')
})
