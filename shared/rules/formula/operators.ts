import type Fraction from 'fraction.js'
import { Refusal } from '../../core/findings.ts'
import { inBoth, joinTexts, type Text, text } from '../../core/language.ts'
import type { IsoDate } from '../../vietnam/dates.ts'
import { Evaluation } from '../evaluation.ts'
import { add, bounded, compare, divide, multiply, ZERO } from '../exact.ts'
import { faults, words } from '../messages.ts'
import { asType, bracketed, type Expression } from './expression.ts'
import { type Operator, PRECEDENCE } from './parse.ts'

export interface Link {
  operator: Operator
  operand: Expression
}
type Behaviour = Pick<Expression, 'type' | 'evaluate'>

const ARITHMETIC: Partial<Record<Operator, (left: Fraction, right: Fraction) => Fraction>> = {
  '+': add,
  '-': (left, right) => left.sub(right),
  '*': multiply,
  '/': divide,
}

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

/** For evaluating a constant, which reads nothing of a person. */
const NOBODY = new Evaluation({}, { pool: ZERO, totals: new Map() })

/** A run of operators of one precedence, such as `a + b − c`. */
export function compileChain(first: Expression, rest: readonly Link[]): Expression {
  const [link] = rest
  if (!link) {
    return first
  }
  const precedence = PRECEDENCE[link.operator]
  return {
    ...behaviourOf(first, link, rest),
    constant: first.constant && rest.every(({ operand }) => operand.constant),
    show(wording, outerPrecedence) {
      // In a sentence, “and” does not bind tighter than “or”.
      const inner = link.operator === 'or' ? PRECEDENCE.and : precedence
      const pieces = [first.show(wording, inner)]
      for (const { operator, operand } of rest) {
        pieces.push(SYMBOLS[operator] ?? text(` ${operator} `), operand.show(wording, inner))
      }
      const joined = joinTexts(pieces, '')
      return precedence <= outerPrecedence ? bracketed(joined) : joined
    },
  }
}

function behaviourOf(first: Expression, link: Link, rest: readonly Link[]): Behaviour {
  if (link.operator === 'and' || link.operator === 'or') {
    const tests = [first, ...rest.map(({ operand }) => operand)].map((test) =>
      asType(test, 'boolean'),
    )
    // One true test decides an `or`, and one false test decides an `and`.
    const decisive = link.operator === 'or'
    return {
      type: 'boolean',
      evaluate(person) {
        for (const test of tests) {
          if (test.evaluate(person) === decisive) {
            return decisive
          }
        }
        return !decisive
      },
    }
  }
  const holds = COMPARISONS[link.operator]
  if (!holds) {
    return arithmetic(first, rest)
  }
  // In `1 < x < 5` the second comparison would have a yes or no on its left.
  if (rest.length > 1) {
    throw new Refusal(
      faults.wrongType({ expected: words.types.number, found: words.types.boolean }),
    )
  }
  return comparison(first, link.operand, holds)
}

function arithmetic(first: Expression, rest: readonly Link[]): Behaviour {
  const start = asType(first, 'number')
  const steps = rest.map(({ operator, operand }) => {
    const figure = asType(operand, 'number')
    if (operator === '/' && figure.constant) {
      // Refuses a constant divisor of 0 now, instead of for each person.
      divide(ZERO, figure.evaluate(NOBODY))
    }
    return { apply: ARITHMETIC[operator] as (left: Fraction, right: Fraction) => Fraction, figure }
  })
  return {
    type: 'number',
    evaluate(person) {
      let result = start.evaluate(person)
      for (const { apply, figure } of steps) {
        result = bounded(apply(result, figure.evaluate(person)))
      }
      return result
    },
  }
}

function comparison(
  left: Expression,
  right: Expression,
  holds: (order: number) => boolean,
): Behaviour {
  if (left.type === 'date') {
    const leftDate = asType(left, 'date')
    const rightDate = asType(right, 'date')
    return {
      type: 'boolean',
      evaluate: (person) =>
        holds(compareDates(leftDate.evaluate(person), rightDate.evaluate(person))),
    }
  }
  const one = asType(left, 'number')
  const other = asType(right, 'number')
  return {
    type: 'boolean',
    evaluate: (person) => holds(compare(one.evaluate(person), other.evaluate(person))),
  }
}

function compareDates(one: IsoDate, other: IsoDate): number {
  if (one === other) {
    return 0
  }
  return one < other ? -1 : 1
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
