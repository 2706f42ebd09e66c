export abstract class Failure extends Error {
  abstract readonly status: 400 | 401 | 404 | 409
}

export class Invalid extends Failure {
  readonly status = 400
}

export class Unauthorized extends Failure {
  readonly status = 401
}

export class NotFound extends Failure {
  readonly status = 404
}

export class Conflict extends Failure {
  readonly status = 409
}
