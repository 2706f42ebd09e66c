import container from './app.ctn'

console.log(container.greeter.text)
