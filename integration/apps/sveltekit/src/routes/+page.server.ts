import container from '../../app.ctn'

export const load = (): { db: string } => ({ db: container.db.id })
