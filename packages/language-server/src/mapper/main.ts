import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-jsonrpc/node'
import { MappedProject } from './project.ts'

// The content mapper that TypeScript starts, as package.json tells it to.

interface Request {
  projectHandle: string
}

const projects = new Map<string, MappedProject>()
const connection = createMessageConnection(
  new StreamMessageReader(process.stdin),
  new StreamMessageWriter(process.stdout),
)

connection.onRequest('initialize', () => ({ positionEncoding: 'utf-16', diagnosticSource: 'ctn' }))

connection.onRequest(
  'openProject',
  ({ projectHandle, configFileName }: Request & { configFileName: string }) => {
    const project = new MappedProject(configFileName)
    projects.set(projectHandle, project)
    return project.describe()
  },
)

connection.onRequest(
  'transform',
  ({ projectHandle, fileName, content }: Request & { fileName: string; content: string }) =>
    projects.get(projectHandle)!.transform(fileName, content),
)

connection.onRequest('closeProject', ({ projectHandle }: Request) => {
  projects.delete(projectHandle)
  return null
})

connection.listen()
