export class Logger {
  constructor(private readonly logLevel: 'debug' | 'info' | 'silent') {}

  info(message: string): void {
    if (this.logLevel !== 'silent') console.log(message)
  }

  debug(message: string): void {
    if (this.logLevel === 'debug') console.log(message)
  }
}
