import { useState } from 'react'
import container from '../app.ctn'

export function Counter() {
  const [count, setCount] = useState(0)
  return (
    <button id="counter" onClick={() => setCount(count + 1)}>
      {container.banner.text} {count}
    </button>
  )
}
