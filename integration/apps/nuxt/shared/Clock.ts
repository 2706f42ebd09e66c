export class Clock {
  readonly zone = 'UTC'
}
