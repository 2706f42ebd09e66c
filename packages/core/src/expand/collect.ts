import { appended } from '../collections.ts'
import { type Reporter, stopAtLimit } from '../diagnostics/reporter.ts'
import { LIMITS } from '../limits.ts'
import { record } from '../model/history.ts'
import type * as ast from '../parse/ast.ts'
import type { Branches } from './conditions.ts'
import { type Bound, type Context, type Expander, isSkipped, lookUp } from './context.ts'
import { defineIn, type Drafts } from './drafts.ts'
import type { Folders } from './folders.ts'
import { Macros } from './macros.ts'

const metEager = new WeakSet<Expander>()

/** Whether any branch has the word, even in a definition that is overridden. */
export const hasMetEager = (expander: Expander): boolean => metEager.has(expander)

/** Runs statements in order, into drafts. Of a branch that is not taken it keeps just the definitions, and no mistake. */
export class Collector {
  #drafts: Drafts
  #branches: Branches
  #folders: Folders
  #macros: Macros
  #expander: Expander
  #reporter: Reporter

  constructor(drafts: Drafts, branches: Branches, folders: Folders, expander: Expander, reporter: Reporter) {
    this.#drafts = drafts
    this.#branches = branches
    this.#folders = folders
    this.#macros = new Macros(expander, reporter)
    this.#expander = expander
    this.#reporter = reporter
  }

  run({ node, context }: Bound<ast.Statement[]>): void {
    const runAll = (): void => node.forEach((statement) => this.#statement(statement, context))
    if (!isSkipped(context)) return runAll()
    for (const problem of this.#reporter.capture(runAll))
      if (problem.code === 'unknown-condition') this.#reporter.add(problem)
  }

  #statement(node: ast.Statement, context: Context): void {
    const drafts = this.#drafts
    const isTaken = !isSkipped(context)
    if ('lifetime' in node && node.lifetime === 'eager') metEager.add(this.#expander)
    switch (node.kind) {
      case 'parameter': {
        const name = this.#expander.name(node.name, context)
        return defineIn(drafts, 'parameters', name, { node, context }, this.#reporter)
      }
      case 'service':
        if (!node.decorate) this.#service(node, context)
        else (isTaken ? drafts : drafts.skipped).decorators.push({ node, context })
        return
      case 'update':
        return isTaken ? this.#update(node.name, node.members, context) : undefined
      case 'use':
        return this.#use(node, context)
      case 'when':
        return void (isTaken && drafts.rules.push({ node, context }))
      case 'services':
        return this.#folders.run(node, context)
      case 'macro':
        return this.#macros.define(node, context)
      case 'expand': {
        const body = this.#macros.expand(node, context)
        return body && this.run(body)
      }
      case 'if':
        return this.#branches
          .of(node, context)
          .forEach((branch) => this.#nested(branch, node.branches[0]!.head))
      case 'namespace': {
        const span = this.#expander.name(node.name, context)
        if (context.prefixes.length > LIMITS.nesting)
          stopAtLimit(
            this.#reporter,
            span,
            `namespaces are nested deeper than the limit of ${LIMITS.nesting}`,
          )
        const prefix = `${context.prefixes[0]}${span.text}.`
        this.#expander.charge(prefix.length * node.body.length, span)
        return this.run({ node: node.body, context: { ...context, prefixes: [prefix, ...context.prefixes] } })
      }
    }
  }

  #depth = 0

  /** Macros can nest branches further than the parser saw. */
  #nested(branch: Bound<ast.Statement[]>, head: ast.Branch['head']): void {
    if (++this.#depth > LIMITS.nesting)
      stopAtLimit(this.#reporter, head, `branches are nested deeper than the limit of ${LIMITS.nesting}`)
    this.run(branch)
    this.#depth--
  }

  #service(node: ast.ServiceStatement, context: Context): void {
    const span = this.#expander.name(node.name, context)
    if (context.prefixes[0] + span.text === 'container') {
      return this.#reporter.report(
        'reserved-name',
        span,
        '@container is the container itself, and cannot be defined',
        {
          hint: 'choose another name',
        },
      )
    }
    defineIn(this.#drafts, 'services', span, { node, context }, this.#reporter)
  }

  #update(name: ast.Name, members: ast.Member[], context: Context): void {
    const { services, skipped } = this.#drafts
    const reporter = this.#reporter
    const span = this.#expander.name(name, context)
    const { text } = span
    const service = services.get(lookUp(text, context, services) ?? text)
    if (!service) {
      if (lookUp(text, context, skipped.services) !== undefined) return
      const { hint = `define it first, as in @${text}: SomeClass` } = reporter.didYouMean(
        '@',
        text,
        services.keys(),
      )
      reporter.report('invalid-update', span, `@${text} is updated before it is defined`, { hint })
    } else if (service.node.body.kind === 'alias') {
      reporter.report('invalid-update', span, `@${text} is an alias, and cannot be updated`, {
        hint: 'update the service that it stands for',
        related: [{ span: service.span, label: 'the alias' }],
      })
    } else {
      service.added = appended(service.added, { node: members, context })
      record(service, { kind: 'updated', span })
    }
  }

  #use({ bindings, specifier }: ast.UseStatement, context: Context): void {
    const { unit, guard } = context
    const uses = isSkipped(context) ? unit.skippedUses : unit.uses
    for (const binding of bindings) {
      const { text } = binding.local
      const earlier = uses.get(text)
      if (earlier && (earlier.imported !== binding.imported || earlier.specifier?.text !== specifier?.text)) {
        this.#reporter.report(
          'duplicate-definition',
          binding.local,
          `${text} is already in use in this file`,
          {
            hint: `rename one: use { ${text} as Other } from …`,
            related: [{ span: earlier.local, label: 'the earlier use' }],
          },
        )
      }
      if (!earlier || !binding.typeOnly) uses.set(text, { ...binding, specifier, guard })
    }
  }
}
