import type { Ambient } from './ambient.ts'
import { type Call, end, fail } from './calls.ts'
import { isEnding } from './gate.ts'

/** How long a stream may go on once its container is being disposed. That lets out a body which is ready. */
const GRACE_MS = 250

/** A stream and an iterator, seen alike. */
interface Source {
  next(...sent: unknown[]): Promise<IteratorResult<unknown>>
  stop(reason: unknown): unknown
}

/** A work's `stream`: gives a stand-in for a result that is read later, and ends the call when that is over. */
export function streaming(running: Call, result: unknown): unknown {
  if (typeof Response === 'function' && result instanceof Response)
    return result.body && !result.body.locked
      ? new Response(readable(running, result.body), result)
      : undefined
  if (typeof ReadableStream === 'function' && result instanceof ReadableStream)
    return readable(running, result)
  const iterate = (result as Partial<AsyncIterable<unknown>> | undefined)?.[Symbol.asyncIterator]
  return iterate && iterable(running, iterate.call(result))
}

function readable(running: Call, stream: ReadableStream): ReadableStream {
  const reader = stream.getReader()
  const source = guarded(running, {
    next: () => reader.read() as Promise<IteratorResult<unknown>>,
    stop: (reason) => reader.cancel(reason),
  })
  let isCancelled = false
  return new ReadableStream(
    {
      // One that fails while nobody reads ends the call too.
      start: (controller) =>
        void reader.closed.catch(() => source.next()).catch((error: unknown) => controller.error(error)),
      async pull(controller) {
        const { done, value } = await source.next()
        if (isCancelled) return
        if (done) controller.close()
        else controller.enqueue(value)
      },
      async cancel(reason) {
        isCancelled = true
        await source.stop(reason)
      },
    },
    { highWaterMark: 0 },
  )
}

const THROW = /* @__PURE__ */ Symbol()

function iterable(running: Call, iterator: AsyncIterator<unknown>): object {
  const source = guarded(running, {
    async next(sent, error) {
      if (sent !== THROW) return iterator.next(sent)
      if (iterator.throw) return iterator.throw(error)
      await iterator.return?.()
      throw error
    },
    stop: () => iterator.return?.(),
  })
  const stop = async (value?: unknown): Promise<IteratorResult<unknown>> => {
    await source.stop(undefined)
    return { done: true, value }
  }
  return {
    next: (sent: unknown) => source.next(sent),
    throw: (error: unknown) => source.next(THROW, error),
    return: stop,
    [Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose')]: async () => void (await stop()),
    [Symbol.asyncIterator]() {
      return this
    },
  }
}

/** Reads `source` within the call's scope, and ends the call once: when it is done, fails or is stopped. */
function guarded(running: Call, source: Source): Source {
  const { scope, opener } = running
  const { current } = scope.root as Ambient
  const inside = <T>(work: () => T): T => (current ? current.run(scope, work) : work())
  const waiting = new Set<(error: unknown) => void>()
  let ending: Promise<unknown> | undefined
  let cutOff: Error | undefined
  let timer: ReturnType<typeof setTimeout> | undefined

  const finish = (work: () => unknown): Promise<unknown> =>
    (ending ??= inside(async () => {
      try {
        await work()
      } catch (error) {
        return await fail(running, error)
      } finally {
        clearTimeout(timer)
      }
      return end(running)
    }))

  /** A generator cannot be stopped while it waits, which may be for ever, so its scope is disposed without it. */
  const stop = (reason: unknown): Promise<unknown> =>
    finish(
      () =>
        new Promise((resolve, reject) => {
          clearTimeout(timer)
          if (waiting.size || isEnding(scope)) timer = setTimeout(resolve, GRACE_MS)
          Promise.resolve(source.stop(reason)).then(resolve, reject)
        }),
    )

  running.hurry = () => {
    timer ??= setTimeout(() => {
      cutOff = new Error(`the stream of @${opener.name} was cancelled, as what it runs in is being disposed`)
      stop(cutOff).catch((error: unknown) => console.error('[ctn]', error))
      for (const reject of waiting) reject(cutOff)
    }, GRACE_MS)
  }
  if (isEnding(scope)) running.hurry()

  return {
    stop,
    async next(...sent) {
      if (cutOff) throw cutOff
      if (ending) return { done: true, value: undefined }
      let giveUp!: (error: unknown) => void
      let step: IteratorResult<unknown>
      try {
        step = await new Promise((resolve, reject) => {
          waiting.add((giveUp = reject))
          inside(() => source.next(...sent)).then(resolve, reject)
        })
      } catch (error) {
        if (!ending) await finish(() => Promise.reject(error))
        throw error
      } finally {
        waiting.delete(giveUp)
      }
      if (step.done && !ending) await finish(() => {})
      return step
    },
  }
}
