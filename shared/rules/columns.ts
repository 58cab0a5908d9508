import { Refusal } from '../core/findings.ts'
import { type Text, text } from '../core/language.ts'
import { memoised } from '../core/memoised.ts'
import { formatDate } from '../vietnam/dates.ts'
import type { Evaluation, Input, Mechanism, Node } from './evaluation.ts'
import { exact, showFigure } from './exact.ts'
import { faults, personFaults, words } from './messages.ts'
import { indexSpellings, optionsOf, showOptions } from './options.ts'
import type { Column, ColumnOf } from './schema.ts'

/** How a formula reads a column of the list. */
export function compileColumn(column: Column, columns: readonly Column[]): Mechanism {
  // Called for its refusal of options that are spelt alike.
  indexSpellings(optionsOf(column))
  switch (column.type) {
    case 'number':
      return compileNumber(column)
    case 'date':
      return { type: 'date', evaluate: (person) => String(filledCell(person, column)) }
    case 'flag':
    case 'nationality':
      return { type: 'boolean', evaluate: (person) => person.inputs[column.name] === true }
    case 'choice':
      return compileChoice(column, columns)
    case 'equivalent':
      if (!columns.some((other) => other.name === column.of && other.type === 'choice')) {
        throw new Refusal(faults.unknownName({ name: column.of }))
      }
      return { type: 'choice', evaluate: (person) => heldOptions(person, column) }
  }
}

/** A column of coefficients has few different values, and each is converted once. */
function compileNumber(column: Column): Mechanism {
  const figureOf = memoised((cell: number) => exact(cell))
  return {
    type: 'number',
    evaluate(person) {
      const cell = filledCell(person, column)
      if (typeof cell !== 'number') {
        throw new Refusal(personFaults.notANumber({ column: column.label }, placeOf(column)))
      }
      return figureOf(cell)
    },
  }
}

function placeOf(column: Column): { part: string; field: string } {
  return { part: column.name, field: column.name }
}

export function blankCell(column: Column, label: Text = column.label): Refusal {
  return new Refusal(personFaults.blank({ column: label }, placeOf(column)))
}

function filledCell(person: Evaluation, column: Column): Input {
  const cell = person.inputs[column.name]
  if (cell === undefined) {
    throw blankCell(column)
  }
  return cell
}

function heldOptions(person: Evaluation, column: Column): string[] {
  const cell = person.inputs[column.name]
  return Array.isArray(cell) ? cell : []
}

/** A choice evaluates to the options that count: the highest, and any that are added to it. */
function compileChoice(column: ColumnOf<'choice'>, columns: readonly Column[]): Mechanism {
  const equivalent = columns.find(
    (other) => other.type === 'equivalent' && other.of === column.name,
  )

  function counted(held: readonly string[]): ColumnOf<'choice'>['options'] {
    const ranked = column.options.filter((option) => held.includes(option.id))
    const highest = ranked.find((option) => !option.added)
    return ranked.filter(
      (option) => option === highest || option.added || column.several === 'added',
    )
  }

  const countsAlone = new Set(
    column.options.filter((option) => !option.needsEquivalent).map(({ id }) => id),
  )

  function evaluate(person: Evaluation): string[] {
    const held = heldOptions(person, column)
    if (held.length === 1 && countsAlone.has(held[0] as string)) {
      return held
    }
    const options = counted(held)
    const unranked = options.find((option) => option.needsEquivalent)
    if (!unranked) {
      return options.map((option) => option.id)
    }

    const equivalents = equivalent ? heldOptions(person, equivalent) : []
    if (equivalents.length === 0) {
      const fillings = { option: unranked.label, column: (equivalent ?? column).label }
      throw new Refusal(
        personFaults.needsEquivalent(fillings, { ...placeOf(column), value: unranked.label.vi }),
      )
    }
    const ranked = column.options.filter(
      (option) => held.includes(option.id) && !option.needsEquivalent,
    )
    return counted([...ranked.map((option) => option.id), ...equivalents]).map(
      (option) => option.id,
    )
  }

  function detail(person: Evaluation): Text | undefined {
    const held = heldOptions(person, column)
    const ids = evaluate(person)
    if (ids.length === held.length && ids.every((id) => held.includes(id))) {
      return undefined
    }
    return words.countedAs({ options: showOptions(column.options, ids) })
  }

  return { type: 'choice', evaluate, detail }
}

/** The options of a choice that a table is about to look up, refusing a blank. */
export function readKey(person: Evaluation, key: Node): readonly string[] {
  const ids = person.read<'choice'>(key)
  if (ids.length === 0 && key.column) {
    throw blankCell(key.column)
  }
  return ids
}

export function showCell(
  column: Column,
  cell: Input | undefined,
  columns: readonly Column[],
): Text {
  // A blank nationality is unknown.
  if (column.type === 'flag' || typeof cell === 'boolean') {
    return cell ? words.yes : words.no
  }
  if (cell === undefined) {
    return words.blank
  }
  if (Array.isArray(cell)) {
    return showOptions(optionsOf(column, columns), cell)
  }
  return typeof cell === 'number' ? showFigure(exact(cell)) : text(formatDate(String(cell)))
}
