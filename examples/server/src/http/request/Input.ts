import { Invalid } from '../../domain/failures.ts'

export class Input {
  constructor(private readonly request: Request) {}

  async text(field: string): Promise<string> {
    const value: unknown = (await this.request.json().catch(() => undefined))?.[field]
    if (typeof value !== 'string' || !value) throw new Invalid(`send JSON with a ${field}`)
    return value
  }
}
