'use client'
import { useActionState } from 'react'
import { askDb } from './actions'

export function Ask() {
  const [answer, action] = useActionState(askDb, 'ask')
  return (
    <form action={action}>
      <button id="action">{answer}</button>
    </form>
  )
}
