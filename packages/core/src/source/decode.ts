import { isUtf8 } from 'node:buffer'

export interface Decoded {
  text: string
  /** Where decoding first failed, and why. */
  fault?: { offset: number; cause: string }
}

/** A container starts with an ASCII character, so a zero byte in the first pair gives UTF-16 away. */
function encodingOf([a, b]: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  if ((a === 0xff && b === 0xfe) || (a && b === 0)) return 'utf-16le'
  return (a === 0xfe && b === 0xff) || (a === 0 && b) ? 'utf-16be' : 'utf-8'
}

/** The text in the encoding of `original`, with a byte order mark if that has one. */
export function encodeLike(original: Uint8Array, text: string): Buffer {
  const encoding = encodingOf(original)
  const hasMark =
    new TextDecoder(encoding, { ignoreBOM: true }).decode(original.subarray(0, 4))[0] === '\ufeff'
  const bytes = Buffer.from(hasMark ? `\ufeff${text}` : text, encoding === 'utf-8' ? 'utf8' : 'utf16le')
  return encoding === 'utf-16be' ? bytes.swap16() : bytes
}

/** Decodes UTF-8 or UTF-16, with or without a byte order mark. Anything else is a fault, never a guess. */
export function decode(bytes: Uint8Array): Decoded {
  const [a, b, c, d] = bytes
  const utf32 = (a === 0xff && b === 0xfe && c === 0 && d === 0) || (a === 0 && b === 0 && c === 0xfe)
  if (utf32) return { text: '', fault: { offset: 0, cause: 'it is UTF-32' } }
  const encoding = encodingOf(bytes)
  if (encoding !== 'utf-8') return decodeUtf16(bytes, encoding)

  const text = new TextDecoder().decode(bytes)
  if (isUtf8(bytes)) return { text }

  // U+FFFD may also stand in the file for itself, so find the first one that the decoder put there.
  let at = a === 0xef && b === 0xbb && c === 0xbf ? 3 : 0
  let from = 0
  for (;;) {
    const offset = text.indexOf('\ufffd', from)
    at += Buffer.byteLength(text.slice(from, offset))
    if (bytes[at] !== 0xef || bytes[at + 1] !== 0xbf || bytes[at + 2] !== 0xbd) {
      const byte = bytes[at]!.toString(16).toUpperCase()
      return { text, fault: { offset, cause: `byte 0x${byte} is not valid UTF-8` } }
    }
    at += 3
    from = offset + 1
  }
}

function decodeUtf16(bytes: Uint8Array, encoding: string): Decoded {
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes) }
  } catch {
    const text = new TextDecoder(encoding).decode(bytes)
    return { text, fault: { offset: text.indexOf('\ufffd'), cause: 'it is not valid UTF-16' } }
  }
}
