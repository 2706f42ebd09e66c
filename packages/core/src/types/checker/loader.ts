import { type Build, moduleOfBody, type Service, type Value } from '../../model/model.ts'
import type { Generic } from '../../view/generics.ts'
import type { Subject } from '../subject.ts'
import { Checked } from './checked.ts'
import { writeProbe } from './probe.ts'

/** Unwinds work whose answer is not at hand. Not an Error: a stack trace for each is slow. */
const PUT_OFF = Symbol('put off')

/** After this many programs that turned out too small, the next has every service. */
const MAX_PARTIAL = 2

/** What syntax says of the services, by which a program is kept small. */
export interface Outline {
  isPlainClass(service: Service): boolean
  genericOf(build: Build): Generic | undefined
  /** Those that most questions will be about, as only TypeScript knows their types. */
  unknown(): Service[]
}

/** Starts TypeScript when a question needs it, with only the services that have been asked about. */
export class Loader {
  /** Why TypeScript was wanted and could not be had, once that has happened. */
  unavailable: string | undefined
  #subject: Subject
  #outline: Outline
  #purpose: string
  #checked: Checked | undefined
  #wanted = new Set<Service>()
  #programs = 0
  #isAttempting = false

  constructor(subject: Subject, outline: Outline, purpose: string) {
    this.#subject = subject
    this.#outline = outline
    this.#purpose = purpose
  }

  /** A program that has these services. `undefined` without TypeScript. */
  with(service: Service | undefined, other?: Service): Checked | undefined {
    const checked = this.#checked
    if (checked && (!service || checked.holds(service)) && (!other || checked.holds(other))) return checked
    if (this.unavailable) return undefined
    const { files, entry } = this.#subject
    const typescript = files.host.typescript?.(entry) ?? 'TypeScript is not installed'
    if (typeof typescript === 'string') return void (this.unavailable = typescript)
    const lacking = [service, other].filter((each) => each !== undefined)
    // One that was asked for and is not there is no service of this container.
    if (checked && this.#programs > MAX_PARTIAL) return checked
    for (const each of lacking) this.#wanted.add(each)
    if (this.#isAttempting) throw PUT_OFF
    this.#programs = MAX_PARTIAL
    this.catchUp()
    return this.#checked
  }

  /** Runs `work`, and returns false if it was given up for a question that has to wait for `catchUp`. */
  attempt(work: () => void): boolean {
    const outer = this.#isAttempting
    this.#isAttempting = true
    try {
      work()
      return true
    } catch (thrown) {
      if (thrown !== PUT_OFF) throw thrown
      return false
    } finally {
      this.#isAttempting = outer
    }
  }

  /** Asks about each item before any is put off, so that one program serves them all. */
  filter<T>(items: readonly T[], test: (item: T) => boolean): T[] {
    if (!this.#isAttempting) return items.filter(test)
    const kept: T[] = []
    let isDone = true
    for (const item of items) isDone = this.attempt(() => test(item) && kept.push(item)) && isDone
    if (!isDone) throw PUT_OFF
    return kept
  }

  catchUp(): void {
    const { services, skipped } = this.#subject
    const isLast = ++this.#programs > MAX_PARTIAL
    for (const each of isLast ? [...skipped(), ...services.values()] : this.#outline.unknown())
      this.#wanted.add(each)
    this.#open()
  }

  /** For when the arguments of these services have changed, and their types with them. */
  refresh(services: Service[]): boolean {
    const isStale = services.some((each) => this.#checked?.holds(each))
    if (isStale) this.#open()
    return isStale
  }

  #open(): void {
    const subject = this.#subject
    const { files, entry, services } = subject
    const argumentsOf = (service: Service): Value[] =>
      this.#outline.isPlainClass(service) ? [] : subject.argumentsOf(service)
    const probe = writeProbe(subject, this.#wanted, argumentsOf, this.#outline.genericOf)
    const sources = [...services.values()].flatMap(({ body }) => moduleOfBody(body)?.file ?? [])
    const typescript = files.host.typescript!(entry)
    if (typeof typescript === 'string') return
    const program = typescript.open(this.#purpose, probe.text, sources)
    for (const file of program.sources()) files.note(file)
    this.#checked = new Checked(program, probe)
  }
}
