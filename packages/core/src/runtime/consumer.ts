import type { Getter, State } from './state.ts'

/** The name waits on the root, so that it gets past aliases, matches and the tracer, none of which knows of it. */
interface Consumed extends State {
  consumer?: string | undefined
}

/** Gets a transient on behalf of `consumer`. */
export function consuming(c: Consumed, consumer: string, get: Getter): unknown {
  c.root.consumer = consumer
  try {
    return get(c)
  } finally {
    c.root.consumer = undefined
  }
}

/** Builds a transient with the name of whoever takes it, or else with its `own`. */
export function withConsumer(c: Consumed, own: string, build: (consumer: string) => unknown): unknown {
  const consumer = c.root.consumer ?? own
  c.root.consumer = undefined
  return build(consumer)
}
