import vue from '@vitejs/plugin-vue'
import ctn from 'unplugin-ctn/vite'

export default { plugins: [ctn(), vue()] }
