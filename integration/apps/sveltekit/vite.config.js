import adapter from '@sveltejs/adapter-node'
import { sveltekit } from '@sveltejs/kit/vite'
import ctn from 'unplugin-ctn/vite'

export default { plugins: [ctn(), sveltekit({ adapter: adapter() })] }
