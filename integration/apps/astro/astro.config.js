import node from '@astrojs/node'
import ctn from 'unplugin-ctn/vite'

export default { output: 'server', adapter: node({ mode: 'standalone' }), vite: { plugins: [ctn()] } }
