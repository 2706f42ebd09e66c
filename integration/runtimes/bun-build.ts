import ctn from 'unplugin-ctn/bun'

await Bun.build({ entrypoints: ['main.ts'], outdir: 'dist', target: 'browser', plugins: [ctn()] })
