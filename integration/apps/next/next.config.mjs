import withCtn from 'unplugin-ctn/next'

export default withCtn({})
