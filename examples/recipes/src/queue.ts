import container, { start } from '../app.ctn'

await start(container, { signals: true })
