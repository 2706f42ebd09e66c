import container from './app.ctn.js'

console.log(container.greeter.text)
