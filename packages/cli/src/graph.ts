import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import {
  describeAbsent,
  describeService,
  type Graph,
  oneLine,
  print,
  type ServiceInfo,
  shown,
  toJson,
  writeFiles,
} from '@ctn/project'
import { type Command, plansOf, UsageError } from './command.ts'
import { lifetimeWord } from './lines.ts'

const FORMATS = new Map<string, (graph: Graph) => string>(
  Object.entries({ mermaid, dot, json: toJson, html }),
)

export const graph: Command = {
  usage: 'graph [files…] [--format mermaid|dot|json|html] [--out <file>]',
  summary: 'draw the services and their dependencies',
  options: {
    format: { type: 'string', short: 'f', default: 'mermaid' },
    out: { type: 'string', short: 'o' },
  },
  help: [
    '-f, --format <format>  mermaid (the default), dot, json, or html for one self-contained page',
    '-o, --out <file>       write it here, not to stdout',
  ],
  run({ flags, project, entries, choice }) {
    const format = FORMATS.get(flags.format as string)
    if (!format) throw new UsageError(`--format is one of ${[...FORMATS.keys()].join(', ')}`)
    // A picture helps most with a container that does not build, so what can be made of it is drawn.
    // A file that does not parse leaves too little to replace an earlier picture with.
    const until = flags.out !== undefined && fs.existsSync(flags.out as string) ? undefined : 'end'
    const results = entries.map((entry) => project.compileNow(entry, choice, until))
    const isSound = plansOf(results) !== undefined
    const plans = results.flatMap(({ draft }) => draft?.plan ?? [])
    if (plans.length < results.length) return 1

    const all: Graph = { entries: [], unavailable: [], nodes: [], edges: [] }
    for (const plan of plans) {
      const entry = shown(plan.model.entry)
      const first = all.nodes.length
      const ids = new Map([...plan.nodes.keys()].map((name, index) => [name, `n${first + index}`]))
      all.entries.push(entry)
      for (const info of describeAbsent(plan)) all.unavailable.push({ entry, ...info })
      for (const [name, node] of plan.nodes) {
        const info = describeService(plan, node)
        all.nodes.push({ id: ids.get(name)!, entry, ...info })
        for (const { name: target, deferred } of info.dependencies)
          all.edges.push({ from: ids.get(name)!, to: ids.get(target)!, deferred })
      }
    }
    if (flags.out === undefined) print(format(all))
    else writeFiles([[path.resolve(flags.out as string), `${format(all)}\n`]])
    return isSound ? 0 : 1
  },
}

function labelOf(info: ServiceInfo): string {
  const word = lifetimeWord(info)
  return oneLine(`@${info.name}${word === 'singleton' ? '' : ` (${word})`}${info.async ? ' (async)' : ''}`)
}

/** The lines for the nodes, with each container's in a group when there are several. */
const grouped = (
  { entries, nodes }: Graph,
  open: (entry: string, index: number) => string,
  line: (node: Graph['nodes'][number]) => string,
  close: string,
): string[] =>
  entries.flatMap((entry, index) => {
    const lines = nodes.filter((node) => node.entry === entry).map(line)
    return entries.length > 1 ? [open(entry, index), ...lines, close] : lines
  })

function mermaid(all: Graph): string {
  // Mermaid reads HTML, Markdown and its own directives inside labels; a character code is always text.
  const text = (label: string): string =>
    `"${label.replace(/[^\p{L}\p{N} @.()/-]/gu, (char) => `#${char.codePointAt(0)};`)}"`
  const nodes = grouped(
    all,
    (entry, index) => `subgraph c${index}[${text(entry)}]`,
    (node) => `${node.id}[${text(labelOf(node))}]`,
    'end',
  )
  const edges = all.edges.map(({ from, to, deferred }) => `${from} ${deferred ? '-.->' : '-->'} ${to}`)
  return ['flowchart LR', ...nodes, ...edges].join('\n  ')
}

function dot(all: Graph): string {
  const text = (label: string): string => `"${label.replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;')}"`
  const open = (entry: string, index: number): string =>
    `subgraph cluster_${index} { label=${text(oneLine(entry))};`
  const nodes = grouped(all, open, (node) => `${node.id} [label=${text(labelOf(node))}];`, '}')
  const edges = all.edges.map(
    ({ from, to, deferred }) => `${from} -> ${to}${deferred ? ' [style=dashed]' : ''};`,
  )
  return `${['digraph container {', 'rankdir=LR;', 'node [shape=box, style=rounded];', ...nodes, ...edges].join('\n  ')}\n}`
}

function html(all: Graph): string {
  const asset = (name: string): string => fs.readFileSync(new URL(`./page/${name}`, import.meta.url), 'utf8')
  const script = asset('graph.js')
  const policy = `default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${createHash('sha256').update(script).digest('base64')}'`
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>Container graph</title>
<style>${asset('graph.css')}</style>
<header>
  <h1></h1>
  <input type="search" placeholder="Find a service" aria-label="Find a service">
  <button hidden>Show all</button>
  <output></output>
  <p><span class="singleton">singleton</span> <span class="scoped">scoped</span> <span class="transient">transient</span> <span class="input">input</span> <span class="alias">alias</span></p>
</header>
<main><svg role="group" aria-label="Services"></svg></main>
<aside hidden></aside>
<script type="application/json" id="graph">${JSON.stringify(all).replaceAll('<', '\\u003c')}</script>
<script type="module">${script}</script>
</html>`
}
