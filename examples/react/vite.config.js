import react from '@vitejs/plugin-react'
import ctn from 'unplugin-ctn/vite'

export default { plugins: [ctn(), react()] }
