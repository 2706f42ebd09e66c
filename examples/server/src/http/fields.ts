import type { Context } from 'hono'
import { Invalid } from '../domain/failures.ts'

export async function textIn(c: Context, field: string): Promise<string> {
  const value: unknown = (await c.req.json().catch(() => undefined))?.[field]
  if (typeof value !== 'string' || !value) throw new Invalid(`send JSON with a ${field}`)
  return value
}
