import { reactRouter } from '@react-router/dev/vite'
import ctn from 'unplugin-ctn/vite'

export default { plugins: [ctn(), reactRouter()] }
