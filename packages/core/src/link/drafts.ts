import { appended, none } from '../collections.ts'
import type { Member, ParameterStatement, RuleStatement, ServiceStatement } from '../parse/ast.ts'
import type { Span } from '../source/source.ts'
import type { Bound, Context } from './context.ts'
import type { Event, Input, Parameter, Service } from './model.ts'

/** The definition that stands after all overrides. */
export interface Draft<T> extends Bound<T> {
  name: string
  span: Span
  history: Event[]
}

export interface ServiceDraft extends Draft<ServiceStatement>, Service {
  /** The lines that updates and rules have put after its own. */
  added: Bound<Member[]>[]
}

export interface ParameterDraft extends Draft<ParameterStatement>, Parameter {}

/** Linking fills drafts in where they stand, so these two maps become the model's. */
export interface Drafts {
  parameters: Map<string, ParameterDraft>
  services: Map<string, ServiceDraft>
  decorators: Bound<ServiceStatement>[]
  rules: Bound<RuleStatement>[]
}

/** What a draft is until it is given a body, and what a parameter in a cycle stays. */
export const UNTYPED_INPUT: Input = { kind: 'input' }

export const serviceDraft = ({
  name,
  span,
  node,
  context,
  history,
}: Draft<ServiceStatement>): ServiceDraft => ({
  name,
  span,
  node,
  context,
  history,
  added: none(),
  lifetime: node.lifetime ?? 'singleton',
  body: UNTYPED_INPUT,
  steps: none(),
  disposers: none(),
  metadata: none(),
  wrappedBy: undefined,
})

export const parameterDraft = ({
  name,
  span,
  node,
  context,
  history,
}: Draft<ParameterStatement>): ParameterDraft => ({
  name,
  span,
  node,
  context,
  history,
  body: UNTYPED_INPUT,
})

export function addMembers(draft: ServiceDraft, members: Member[], context: Context): void {
  draft.added = appended(draft.added, { node: members, context })
}
