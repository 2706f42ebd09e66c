import ctn from 'unplugin-ctn/vite'
import { defineConfig } from 'vite'

export default defineConfig({ plugins: [ctn()] })
