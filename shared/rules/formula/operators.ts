import { Refusal } from '../../findings.ts'
import { inBoth, type Text, text } from '../../language.ts'
import { OPERATIONS } from '../arithmetic.ts'
import { Evaluation } from '../evaluation.ts'
import { compare, divide, ZERO } from '../exact.ts'
import { faults, words } from '../messages.ts'
import { asType, type Expression } from './expression.ts'
import { type Operator, PRECEDENCE } from './parse.ts'

export interface Link {
  operator: Operator
  operand: Expression
}
type Behaviour = Pick<Expression, 'type' | 'evaluate'>

const COMPARISONS: Partial<Record<Operator, (order: number) => boolean>> = {
  '=': (order) => order === 0,
  '<>': (order) => order !== 0,
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
}

const SYMBOLS: Partial<Record<Operator, Text>> = {
  and: words.and,
  or: words.or,
  '-': text(' − '),
  '*': text(' × '),
  '/': text(' ÷ '),
  '<>': text(' ≠ '),
  '<=': text(' ≤ '),
  '>=': text(' ≥ '),
}

const NOBODY = new Evaluation({}, { pool: ZERO, totals: new Map() })

/** A run of operators of one precedence, such as `a + b − c`. */
export function compileChain(first: Expression, rest: readonly Link[]): Expression {
  const [link] = rest
  if (!link) return first
  const precedence = PRECEDENCE[link.operator]
  return {
    ...behaviourOf(first, link, rest),
    constant: first.constant && rest.every(({ operand }) => operand.constant),
    show(wording, outerPrecedence) {
      const pieces = [first.show(wording, precedence)]
      for (const { operator, operand } of rest) {
        pieces.push(SYMBOLS[operator] ?? text(` ${operator} `), operand.show(wording, precedence))
      }
      return inBoth((language) => {
        const joined = pieces.map((piece) => piece[language]).join('')
        return precedence <= outerPrecedence ? `(${joined})` : joined
      })
    },
  }
}

function behaviourOf(first: Expression, link: Link, rest: readonly Link[]): Behaviour {
  if (link.operator === 'and' || link.operator === 'or') {
    const tests = [first, ...rest.map(({ operand }) => operand)].map((test) => asType(test, 'boolean'))
    const decisive = link.operator === 'or'
    return {
      type: 'boolean',
      evaluate(person) {
        for (const test of tests) if (test.evaluate(person) === decisive) return decisive
        return !decisive
      },
    }
  }
  const holds = COMPARISONS[link.operator]
  if (!holds) return arithmetic(first, rest)
  // In `1 < x < 5` the second comparison would have a yes or no on its left.
  if (rest.length > 1)
    throw new Refusal(faults.wrongType({ expected: words.types.number, found: words.types.boolean }))
  return comparison(first, link.operand, holds)
}

function arithmetic(first: Expression, rest: readonly Link[]): Behaviour {
  const start = asType(first, 'number')
  const steps = rest.map(({ operator, operand }) => {
    const figure = asType(operand, 'number')
    if (operator === '/' && figure.constant) divide(ZERO, figure.evaluate(NOBODY))
    return { operation: OPERATIONS[operator as keyof typeof OPERATIONS], figure }
  })
  return {
    type: 'number',
    evaluate(person) {
      const { knownResults } = person.context
      let result = start.evaluate(person)
      for (const { operation, figure } of steps) {
        const operand = figure.evaluate(person)
        result = knownResults ? knownResults.of(operation, result, operand) : operation(result, operand)
      }
      return result
    },
  }
}

function comparison(left: Expression, right: Expression, holds: (order: number) => boolean): Behaviour {
  if (left.type === 'date') {
    const [earlier, later] = [asType(left, 'date'), asType(right, 'date')]
    return {
      type: 'boolean',
      evaluate(person) {
        const [one, other] = [earlier.evaluate(person), later.evaluate(person)]
        return holds(Number(one > other) - Number(one < other))
      },
    }
  }
  const [one, other] = [asType(left, 'number'), asType(right, 'number')]
  return {
    type: 'boolean',
    evaluate: (person) => holds(compare(one.evaluate(person), other.evaluate(person))),
  }
}

export function compilePrefix(operator: '-' | 'not', operand: Expression): Expression {
  if (operator === 'not') {
    const test = asType(operand, 'boolean')
    return {
      ...test,
      evaluate: (person) => !test.evaluate(person),
      show: (wording) => words.not({ test: test.show(wording, 0) }),
    }
  }
  const figure = asType(operand, 'number')
  return {
    ...figure,
    evaluate: (person) => figure.evaluate(person).neg(),
    show(wording) {
      const shown = figure.show(wording, Number.POSITIVE_INFINITY)
      return inBoth((language) => `−${shown[language]}`)
    },
  }
}
