'use server'
import container from '@/app.ctn'

export async function askDb(): Promise<string> {
  return container.db.id
}
