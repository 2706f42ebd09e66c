import { isCloser, isOpener, type Token } from './tokens.ts'

const SPACED = new Set(['=', '=>', '|', '&', '*', '~', '-'])
const TOUCHES_LEFT = new Set([',', ';', ':', '::', '?', '<'])

const isSign = (token: Token, text: string): boolean => token.kind === 'sign' && token.text === text

/** Whether a space stands between two tokens of one line. Braces are `isPadded` unless they hold an array. */
export function isSpaced(left: Token, right: Token, isPadded: (bracket: Token) => boolean): boolean {
  if (left.kind === 'comment' || right.kind === 'comment')
    return !(
      right.text[0] === ',' ||
      (isCloser(right) && !isPadded(right)) ||
      (isOpener(left) && !isPadded(left) && right.text.startsWith('/*'))
    )
  if (isOpener(left)) return isPadded(left) && !isCloser(right)
  if (isCloser(right)) return isPadded(right)
  if (right.kind === 'sign' && TOUCHES_LEFT.has(right.text)) return false
  if (isSign(left, '::') || isSign(left, '...')) return false
  if (isSign(right, '(')) return left.kind === 'word' ? left.text === 'readonly' : !isSign(left, '>')
  if ([left, right].some(({ kind, text }) => kind === 'sign' && SPACED.has(text))) return true
  // A sign belongs to its number, and brackets to their type: +7, 1e+3, Item[].
  if (isSign(left, '+') || isSign(right, '+') || isSign(right, '['))
    return left.end < right.start || (left.kind === 'sign' && ',:;'.includes(left.text))
  return true
}
