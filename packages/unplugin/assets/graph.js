// The script of `ctn graph --format html`. Names and values reach the page only as text nodes.

const { entries, nodes, edges } = JSON.parse(document.getElementById('graph').textContent)
const [heading, search, showAll, main, svg, panel] = ['h1', 'input', 'button', 'main', 'svg', 'aside'].map(
  (tag) => document.querySelector(tag),
)
const ROW = 27
const BOX = 21
const CHAR = 7.3
const MAX_CHARS = 28
const MARGIN = 16

const byId = new Map(nodes.map((node) => [node.id, Object.assign(node, { uses: [], usedBy: [], paths: [] })]))
for (const edge of edges) {
  byId.get(edge.from).uses.push(byId.get(edge.to))
  byId.get(edge.to).usedBy.push(byId.get(edge.from))
}

function element(tag, parent, attributes = {}, text = '') {
  const created = document.createElementNS(parent.namespaceURI, tag)
  for (const [name, value] of Object.entries(attributes)) created.setAttribute(name, value)
  created.textContent = text
  return parent.appendChild(created)
}

function reach(start, direction) {
  const found = new Set([start])
  for (const node of found) for (const next of node[direction]) found.add(next)
  return found
}

/** Layers from users on the left to their dependencies on the right. A ring of providers is cut anywhere. */
function layersOf(shown) {
  const waiting = new Map(
    [...shown].map((node) => [node, node.usedBy.filter((user) => shown.has(user) && user !== node).length]),
  )
  const layers = []
  while (waiting.size) {
    const ready = [...waiting.keys()].filter((node) => waiting.get(node) === 0)
    const layer = ready.length ? ready : [waiting.keys().next().value]
    for (const node of layer) waiting.delete(node)
    for (const used of layer.flatMap((node) => node.uses))
      if (waiting.has(used)) waiting.set(used, waiting.get(used) - 1)
    layers.push(layer)
  }
  return layers
}

/** A layer taller than the window wraps into several columns, so text is never shrunk to fit. */
function place(shown) {
  const rows = Math.max(8, Math.floor((main.clientHeight - 2 * MARGIN) / ROW))
  let x = MARGIN
  const panels = []
  for (const node of nodes) node.y = undefined
  for (const layer of layersOf(shown)) {
    const pull = (node) => {
      const placed = node.usedBy.filter((user) => user.y !== undefined)
      return placed.reduce((sum, user) => sum + user.y, 0) / (placed.length || 1)
    }
    const wraps = layer.length > rows
    const left = x
    layer.sort((a, b) => (wraps ? a.name.localeCompare(b.name) : pull(a) - pull(b)))
    const height = Math.ceil(layer.length / Math.ceil(layer.length / rows))
    for (let start = 0; start < layer.length; start += height) {
      const column = layer.slice(start, start + height)
      const width = Math.min(MAX_CHARS, Math.max(...column.map(({ name }) => name.length))) * CHAR + 14
      column.forEach((node, row) =>
        Object.assign(node, { x, width, y: MARGIN + ((rows - column.length) / 2 + row) * ROW }),
      )
      x += width + 8
    }
    if (wraps)
      panels.push({
        x: left - 5,
        y: layer[0].y - 6,
        width: x - left + 2,
        height: height * ROW + 6,
        rx: 8,
        class: 'layer',
      })
    x += 44
  }
  svg.setAttribute('width', x)
  svg.setAttribute('height', rows * ROW + MARGIN)
  return panels
}

function draw(selected) {
  const shown = selected
    ? new Set([...reach(selected, 'usedBy'), ...reach(selected, 'uses')])
    : new Set(nodes)
  describe(selected)
  const panels = place(shown)
  svg.replaceChildren()
  // Edges pass behind a wrapped layer, where they would seem to join its neighbouring boxes, unless they are lit.
  const behind = element('g', svg)
  for (const attributes of panels) element('rect', svg, attributes)
  const above = element('g', svg)
  svg.classList.toggle('dense', shown.size > 40)
  for (const node of nodes) node.paths = []
  for (const edge of edges) {
    const [from, to] = [byId.get(edge.from), byId.get(edge.to)]
    if (!shown.has(from) || !shown.has(to)) continue
    const [x1, y1, x2, y2] = [from.x + from.width, from.y + BOX / 2, to.x, to.y + BOX / 2]
    const bend = Math.max(30, (x2 - x1) / 2)
    const isDirect = from === selected || to === selected
    const classes = `${edge.deferred ? 'deferred' : ''} ${isDirect ? 'lit' : ''}`
    const path = element('path', isDirect ? above : behind, {
      d: `M${x1} ${y1}C${x1 + bend} ${y1} ${x2 - bend} ${y2} ${x2} ${y2}`,
      class: classes,
    })
    from.paths.push(path)
    to.paths.push(path)
  }
  for (const node of shown) drawNode(node, node === selected, above)
  search.value = ''
  selected?.box.scrollIntoView({ inline: 'center', block: 'nearest' })
}

function drawNode(node, isSelected, above) {
  const tone = node.kind === 'input' || node.kind === 'alias' ? node.kind : node.lifetime
  const attributes = {
    transform: `translate(${node.x} ${node.y})`,
    class: `node ${tone}${isSelected ? ' selected' : ''}`,
    tabindex: 0,
    role: 'button',
  }
  const box = (node.box = element('g', svg, attributes))
  element('title', box, {}, `@${node.name}: ${node.definition}`)
  element('rect', box, { width: node.width, height: BOX, rx: 5 })
  element(
    'text',
    box,
    { x: 7, y: 15 },
    node.name.length > MAX_CHARS ? `…${node.name.slice(1 - MAX_CHARS)}` : node.name,
  )
  const copies = []
  const light = (isOn) => {
    for (const copy of copies.splice(0)) copy.remove()
    for (const path of isOn ? node.paths : []) copies.push(above.appendChild(path.cloneNode()))
    for (const copy of copies) copy.classList.add('lit')
    for (const other of [...node.uses, ...node.usedBy]) other.box?.classList.toggle('near', isOn)
  }
  box.addEventListener('pointerenter', () => light(true))
  box.addEventListener('pointerleave', () => light(false))
  box.addEventListener('click', () => draw(node))
  box.addEventListener('keydown', ({ key }) => key === 'Enter' && draw(node))
}

function describe(node) {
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
  const metadata = Object.entries(node.metadata).flatMap(([key, all]) =>
    all.map((entry) => `= ${key}: ${JSON.stringify(entry)}`),
  )
  element('pre', panel, {}, [node.definition, ...node.lines, ...metadata].join('\n'))
  for (const [title, others] of [
    ['Uses', node.uses],
    ['Used by', node.usedBy],
  ]) {
    element('h3', panel, {}, `${title} (${others.length})`)
    for (const other of others)
      element('button', panel, {}, `@${other.name}`).addEventListener('click', () => draw(other))
  }
  element('h3', panel, {}, 'History')
  for (const { event, file, line, detail } of node.history)
    element('p', panel, {}, `${event} ${file}:${line}${detail ? ` (${detail})` : ''}`)
}

const matches = (node) => node.name.toLowerCase().includes(search.value.toLowerCase().replace(/^@/, ''))

function filter() {
  for (const node of nodes) node.box?.classList.toggle('dim', !matches(node))
}

heading.textContent = `${entries.join(', ')} · ${nodes.length} services`
search.addEventListener('input', filter)
search.addEventListener(
  'keydown',
  ({ key }) =>
    key === 'Enter' && draw(nodes.find(({ name }) => name === search.value) ?? nodes.find(matches)),
)
showAll.addEventListener('click', () => draw())
addEventListener('keydown', ({ key }) => key === 'Escape' && draw())
draw()
