export default { transform: { '\\.ctn$': 'unplugin-ctn/jest' } }
