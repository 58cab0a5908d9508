import type { VNode } from 'preact'
import { useRef, useState } from 'preact/hooks'
import type { Text } from '../../../shared/core/language.ts'
import { FUNCTION_USAGES } from '../../../shared/rules/formula/functions.ts'
import { readFormula, showFormula } from '../../../shared/rules/formula/spelling.ts'
import { words as ruleWords } from '../../../shared/rules/messages.ts'
import { optionsOf } from '../../../shared/rules/options.ts'
import { type Choice, Select, TextArea } from '../controls.tsx'
import { language, t } from '../language.ts'
import { useEditing } from './editing.ts'
import { partChoices } from './fields.tsx'
import { words } from './messages.ts'

const OPERATORS = ['+', '-', '*', '/', '(', ')', '=', '<>', '<', '<=', '>', '>=']

/** A formula, with a list to insert names from and a line that reads it back in words. */
export function FormulaField({
  label,
  value = '',
  onChange,
}: {
  label: Text
  value: string | undefined
  onChange(formula: string): void
}): VNode {
  const { rules, inWords } = useEditing()
  const box = useRef<HTMLDivElement>(null)
  const [typed, setTyped] = useState<string>()
  const isCurrent = typed !== undefined && readFormula(typed, rules, language()) === value
  const show = (formula: string): string => showFormula(formula, rules, language())
  const shown = isCurrent ? typed : show(value)
  const reading = inWords(value)
  const insertions: Choice[] = [
    ...OPERATORS.map((operator): Choice => [operator, operator]),
    ['pool', t(ruleWords.pool)],
    ['referenceDate', t(ruleWords.referenceDate)],
    ...partChoices([
      ...rules.steps,
      ...rules.columns.filter(({ type }) => type !== 'choice' && type !== 'equivalent'),
    ]),
    ...rules.columns.flatMap((column) =>
      optionsOf(column).map(
        ({ id, label: options }): Choice => [
          `is(${column.name}, '${id}')`,
          t(ruleWords.is({ column: column.label, options })),
        ],
      ),
    ),
    ...[...FUNCTION_USAGES, 'and', 'or', 'not'].map((usage): Choice => [usage, show(usage)]),
  ]

  function type(text: string): void {
    setTyped(text)
    onChange(readFormula(text, rules, language()))
  }
  function insert(piece: string): void {
    const area = box.current?.querySelector('textarea')
    if (!area || !piece) {
      return
    }
    const before = shown.slice(0, area.selectionStart)
    area.setRangeText(
      /[^\s(]$/.test(before) ? ` ${show(piece)}` : show(piece),
      area.selectionStart,
      area.selectionEnd,
      'end',
    )
    area.focus()
    type(area.value)
  }
  return (
    <div class="tight" ref={box}>
      <TextArea label={t(label)} value={shown} onInput={type} />
      <Select
        key={shown}
        label={t(words.insert)}
        labelHidden
        value=""
        blank={t(words.insert)}
        choices={insertions}
        onChange={insert}
      />
      {reading && <p class="muted small">{t(words.reads({ words: reading }))}</p>}
    </div>
  )
}
