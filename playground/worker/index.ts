import container from '../app.ctn'

export default { fetch: container.fetch }
