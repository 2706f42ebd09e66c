import { getDraft } from '../../app.ctn'
import { useCard } from '../scopes.ts'
import { useStore } from '../store.ts'

export function Card() {
  const draft = useStore(useCard(getDraft))
  return (
    <li>
      <input aria-label="Card" value={draft.text} onChange={(event) => draft.type(event.target.value)} />
      <button disabled={draft.isSaved} onClick={() => draft.save()}>
        Save
      </button>
    </li>
  )
}
