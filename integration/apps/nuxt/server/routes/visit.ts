import container from '~~/app.ctn'

export default defineEventHandler(async (event) => {
  await using scope = container.createScope({ request: toWebRequest(event) })
  return await scope.visit.report()
})
