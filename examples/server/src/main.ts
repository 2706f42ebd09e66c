import container from '../app.ctn'

await container.db
container.server.start()

// The server holds the container, so it is stopped first, and the database is closed after it.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void container.dispose())
