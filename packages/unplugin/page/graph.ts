// The script of `ctn graph --format html`. Names and values reach the page only as text nodes.
import { type Graph, historyLine, metadataLines } from '../src/cli/data.ts'
import { type Box, curve, layOut, MAX_CHARS, type Service } from './layout.ts'

const graph: Graph = JSON.parse(document.getElementById('graph')!.textContent)
const search = document.querySelector('input')!
const showAll = document.querySelector('button')!
const svg = document.querySelector('svg')!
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

function reach(start: Service, direction: 'uses' | 'usedBy'): Set<Service> {
  const found = new Set([start])
  for (const node of found) for (const next of node[direction]) found.add(next)
  return found
}

function draw(selected?: Service): void {
  const shown = new Set(selected ? [...reach(selected, 'usedBy'), ...reach(selected, 'uses')] : services)
  describe(selected)
  const { boxes, panels, width, height } = layOut(shown, svg.parentElement!.clientHeight)
  svg.replaceChildren()
  svg.setAttribute('width', String(width))
  svg.setAttribute('height', String(height))
  svg.classList.toggle('dense', shown.size > 40)

  const visible = edges.filter(({ from, to }) => shown.has(from) && shown.has(to))
  const drawEdges = (parent: Element, list: typeof edges): void => {
    parent.replaceChildren()
    for (const { from, to, deferred } of list)
      element('path', parent, {
        d: curve(boxes.get(from)!, boxes.get(to)!),
        class: deferred ? 'deferred' : '',
      })
  }
  // Edges pass behind a wrapped layer, where they would seem to join its neighbouring boxes, unless they are lit.
  drawEdges(element('g', svg), visible)
  for (const box of panels) element('rect', svg, { ...box, rx: 8, class: 'layer' })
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
  if (selected) drawn.get(selected)!.scrollIntoView({ inline: 'center', block: 'nearest' })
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
    [node.lifetime, node.async && 'async', node.lazy && 'lazy', node.module].filter(Boolean).join(' · '),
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
