import ctn from 'unplugin-ctn/vite'

// The target makes Vite compile `await using`, which Node has only from version 24.
export default { plugins: [ctn()], oxc: { target: 'node20' }, test: { testTimeout: 60_000 } }
