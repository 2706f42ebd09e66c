export default defineNuxtConfig({
  modules: ['unplugin-ctn/nuxt'],
  compatibilityDate: '2026-12-01',
  devtools: { enabled: false },
})
