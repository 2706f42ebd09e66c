import type { Writer } from './writer.ts'

/**
 * Development: a service that this build lacks has no getter, so reading it gives `undefined`, far from any cause.
 * These lines log the cause, once for each name. Such names are known only by digest, so every other key is tried.
 * They are no part of the runtime, which a module with no bundler holds whole.
 */
export function writeUnavailable(out: Writer): void {
  const global = (name: string): string => out.identifiers.global(name)
  const told = out.identifiers.claim('told')
  const lines = [
    `const ${told} = new ${global('Set')}()`,
    `${global('Object')}.setPrototypeOf(blueprint.Container.prototype, new ${global('Proxy')}({}, {`,
    '  get(target, key, receiver) {',
    `    const reason = typeof key === "string" && !${told}.has(key) && blueprint.whyNot?.("." + key)`,
    `    if (reason && ${told}.add(key)) ${global('console')}.error(\`[ctn] container.\${key} is undefined, as it is not available in this build: \${reason}\`)`,
    `    return ${global('Reflect')}.get(target, key, receiver)`,
    '  },',
    '}))',
  ]
  for (const line of lines) out.line(line)
}
