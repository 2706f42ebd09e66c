import { getBoard, getOpenBoard, getOpenCard, getTimer } from '../../app.ctn'
import { BoardScope, CardScope, useApp, useBoard } from '../scopes.ts'
import { useStore } from '../store.ts'
import { Card } from './Card.tsx'

export default function BoardPage({ id }: { id: string }) {
  const openBoard = useApp(getOpenBoard)
  return (
    <BoardScope key={id} open={() => openBoard(id)}>
      <Cards />
      <Status />
    </BoardScope>
  )
}

function Cards() {
  const openCard = useBoard(getOpenCard)
  const cards = useBoard(getBoard).cards.map((_, id) => (
    <CardScope key={id} open={() => openCard(id)}>
      <Card />
    </CardScope>
  ))
  return <ul>{cards}</ul>
}

function Status() {
  const { saves } = useStore(useBoard(getBoard))
  return <p>{`${useStore(useBoard(getTimer)).text}. Saved: ${saves}.`}</p>
}
