import container from '~~/app.ctn'

export default defineEventHandler((event) => container.report(toWebRequest(event)))
