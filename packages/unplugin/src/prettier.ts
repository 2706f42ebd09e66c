import { format, formatDiagnostic, startOf } from '@ctn/core'

interface Formatted {
  text: string
}

function parse(text: string, { filepath = 'input.ctn' }: { filepath?: string }): Formatted {
  const result = format(filepath, text)
  if ('text' in result) return result
  const [error] = result.errors
  const { line, column } = startOf(error!.span)
  const message = formatDiagnostic(error!, process.cwd()).split('\n')[0]
  throw Object.assign(new SyntaxError(`${message} (${line}:${column + 1})`), {
    loc: { start: { line, column: column + 1 } },
  })
}

/** The Prettier plugin. It prints what `ctn fmt` does; of Prettier's options, only `endOfLine` applies. */
const plugin: { languages: object[]; parsers: object; printers: object } = {
  languages: [
    {
      name: 'ctn',
      parsers: ['ctn'],
      extensions: ['', '.env', '.local', '.development', '.production', '.test'].map(
        (ending) => `.ctn${ending}`,
      ),
      vscodeLanguageIds: ['ctn'],
    },
  ],
  parsers: {
    ctn: { astFormat: 'ctn', parse, locStart: () => 0, locEnd: ({ text }: Formatted) => text.length },
  },
  printers: { ctn: { print: ({ node }: { node: Formatted }) => node.text } },
}

export default plugin
