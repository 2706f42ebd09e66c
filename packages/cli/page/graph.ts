// The script of `ctn graph --format html`. Names and values reach the page only as text nodes.
import type { Graph } from '@ctn/project'
import { historyLine, lifetimeWord, metadataLines } from '../src/lines.ts'
import { type Box, layOut, listOut, MAX_CHARS, type Service } from './layout.ts'

/** Services and edges together. Past this a layout takes seconds, and nobody could follow it. */
const MAX_DRAWN = 900

const graph: Graph = JSON.parse(document.getElementById('graph')!.textContent)
const search = document.querySelector('input')!
const showAll = document.querySelector('button')!
const svg = document.querySelector('svg')!
const note = document.querySelector('output')!
const panel = document.querySelector('aside')!

const byId = new Map(
  graph.nodes.map((node): [string, Service] => [node.id, { ...node, uses: [], usedBy: [] }]),
)
const services = [...byId.values()]
const edges = graph.edges.map(({ from, to, deferred }) => ({
  from: byId.get(from)!,
  to: byId.get(to)!,
  deferred,
}))
for (const { from, to } of edges) {
  from.uses.push(to)
  to.usedBy.push(from)
}
const drawn = new Map<Service, Element>()

function element(
  tag: string,
  parent: Element,
  attributes: Record<string, string | number> = {},
  text = '',
): Element {
  const created = document.createElementNS(parent.namespaceURI, tag)
  for (const [name, value] of Object.entries(attributes)) created.setAttribute(name, String(value))
  created.textContent = text
  return parent.appendChild(created)
}

const edgesAmong = (nodes: Set<Service>): typeof edges =>
  edges.filter(({ from, to }) => nodes.has(from) && nodes.has(to))
const isDrawable = (nodes: Set<Service>): boolean => nodes.size + edgesAmong(nodes).length <= MAX_DRAWN

/** All that a service needs and all that needs it, or as many steps of both as can be drawn. */
function around(start: Service): { shown: Set<Service>; steps: number | undefined } {
  let [needs, users] = [new Set([start]), new Set([start])]
  for (let steps = 0; ; steps++) {
    const shown = new Set([...users, ...needs])
    const size = needs.size + users.size
    needs = new Set([...needs].flatMap((node) => [node, ...node.uses]))
    users = new Set([...users].flatMap((node) => [node, ...node.usedBy]))
    if (needs.size + users.size === size) return { shown, steps: undefined }
    if (steps && !isDrawable(new Set([...users, ...needs]))) return { shown, steps }
  }
}

function draw(selected?: Service): void {
  const { shown, steps } = selected ? around(selected) : { shown: new Set(services), steps: undefined }
  describe(selected)
  const isDrawn = isDrawable(shown)
  const visible = edgesAmong(shown)
  const { boxes, paths, width, height } = isDrawn
    ? layOut([...shown], visible)
    : listOut([...shown], svg.parentElement!.clientWidth)
  note.textContent = !isDrawn
    ? 'Too many to draw: point at one to see its neighbours, or pick it.'
    : steps
      ? `Showing what is within ${steps} ${steps > 1 ? 'steps' : 'step'}.`
      : ''
  svg.replaceChildren()
  svg.setAttribute('width', String(Math.max(0, width)))
  svg.setAttribute('height', String(Math.max(0, height)))
  svg.classList.toggle('dense', shown.size > 40)
  const marker = {
    id: 'arrow',
    viewBox: '0 0 6 6',
    refX: 6,
    refY: 3,
    markerWidth: 6,
    markerHeight: 6,
    orient: 'auto',
  }
  element('polygon', element('marker', svg, marker), { points: '0,0 6,3 0,6' })

  const drawEdges = (parent: Element, list: typeof edges): void => {
    parent.replaceChildren()
    for (const edge of isDrawn ? list : [])
      element('path', parent, {
        d: paths.get(edge)!,
        class: edge.deferred ? 'deferred' : '',
        'marker-end': 'url(#arrow)',
      })
  }
  drawEdges(element('g', svg), visible)
  const lit = element('g', svg, { class: 'lit' })
  const light = (node: Service | undefined): void => {
    const own = visible.filter(({ from, to }) => from === node || to === node)
    const near = new Set(own.flatMap(({ from, to }) => [from, to]))
    drawEdges(lit, own)
    for (const [other, group] of drawn) group.classList.toggle('near', other === node || near.has(other))
  }

  drawn.clear()
  for (const [node, box] of boxes) {
    const group = drawService(node, box)
    group.addEventListener('pointerenter', () => light(node))
    group.addEventListener('pointerleave', () => light(selected))
    drawn.set(node, group)
  }
  light(selected)
  search.value = ''
  const [first] = [...boxes].sort(([, a], [, b]) => a.x - b.x || a.y - b.y)
  drawn.get((selected ?? first?.[0]) as Service)?.scrollIntoView({ inline: 'center', block: 'center' })
}

function drawService(node: Service, { x, y, width, height }: Box): Element {
  const tone = node.kind === 'input' || node.kind === 'alias' ? node.kind : node.lifetime
  const group = element('g', svg, {
    transform: `translate(${x} ${y})`,
    class: `node ${tone}`,
    tabindex: 0,
    role: 'button',
  })
  element('title', group, {}, `@${node.name}: ${node.definition}`)
  element('rect', group, { width, height, rx: 5 })
  element(
    'text',
    group,
    { x: 7, y: 15 },
    node.name.length > MAX_CHARS ? `…${node.name.slice(1 - MAX_CHARS)}` : node.name,
  )
  group.addEventListener('click', () => draw(node))
  group.addEventListener('keydown', (event) => (event as KeyboardEvent).key === 'Enter' && draw(node))
  return group
}

function describe(node: Service | undefined): void {
  panel.hidden = showAll.hidden = !node
  panel.replaceChildren()
  if (!node) return
  element('h2', panel, {}, `@${node.name}`)
  element(
    'p',
    panel,
    {},
    [lifetimeWord(node), node.async && 'async', node.lazy && 'lazy', node.module].filter(Boolean).join(' · '),
  )
  element('pre', panel, {}, [node.definition, ...node.lines, ...metadataLines(node)].join('\n'))
  for (const [title, others] of Object.entries({ Uses: node.uses, 'Used by': node.usedBy })) {
    element('h3', panel, {}, `${title} (${others.length})`)
    for (const other of others)
      element('button', panel, {}, `@${other.name}`).addEventListener('click', () => draw(other))
  }
  element('h3', panel, {}, 'History')
  for (const happening of node.history) element('p', panel, {}, historyLine(happening))
}

const matches = ({ name }: Service): boolean =>
  name.toLowerCase().includes(search.value.toLowerCase().replace(/^@/, ''))

document.querySelector('h1')!.textContent = `${graph.entries.join(', ')} · ${services.length} services`
search.addEventListener('input', () =>
  drawn.forEach((group, node) => group.classList.toggle('dim', !matches(node))),
)
search.addEventListener('keydown', ({ key }) => {
  if (key === 'Enter') draw(services.find(({ name }) => name === search.value) ?? services.find(matches))
})
showAll.addEventListener('click', () => draw())
addEventListener('keydown', ({ key }) => key === 'Escape' && draw())
draw()
