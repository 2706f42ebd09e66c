import { startEditor } from '../support/editor.js'
import { project, TSCONFIG } from '../support/project.js'

export const FILES = {
  'tsconfig.json': TSCONFIG,
  'main.ts': "import container from './app.ctn'\nconsole.log(container.users)\n",
  'src/Db.ts':
    '/** Talks to the database. */\nexport class Db {\n  constructor(public url: string) {}\n  static open(): Db { return new Db("") }\n  /** Runs it. */\n  query(sql: string): void {}\n}\n',
  'src/Log.ts': 'export class Log {\n  level = 1\n  write(): void {}\n}\n',
  'src/Users.ts':
    "import type { Db } from './Db.ts'\nimport type { Log } from './Log.ts'\nexport class Users {\n  constructor(public db: Db, public log: Log, public size = 10) {}\n}\n",
  'lib/mail.ts': 'export class Mailer {}\n',
  'config.ctn': "# Where the data is.\n:db.url: 'pg://😀'\n:pool: {min: 1, max: 4}\n",
  'app.ctn.env': "override :db.url: 'local'\n",
  'app.ctn':
    "import config\n# The main store.\n@store: Db(:db.url)\n  - query('x')\n  = health\n@audit: Log\nscoped @users: Users(...)\nimport? app.env\n",
}

export async function shop(files, typescript = 'typescript') {
  const root = project({ ...FILES, ...files }, { packages: typescript ? [`typescript=${typescript}`] : [] })
  return { root, ...(await startEditor(root)) }
}
