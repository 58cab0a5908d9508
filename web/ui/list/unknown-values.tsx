import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import { Refusal } from '../../../shared/core/findings.ts'
import { tablesBy } from '../../../shared/roster/new-options.ts'
import type { Rules } from '../../../shared/rules/schema.ts'
import type { Mapping } from '../../../shared/tables/mapping.ts'
import { useAction } from '../action.ts'
import { choicesFrom, NumberField, Select } from '../controls.tsx'
import { Dialog } from '../dialog.tsx'
import { Button, Form } from '../form.tsx'
import { optionChoices } from '../input-fields.tsx'
import { t } from '../language.ts'
import { tools } from '../tool-messages.ts'
import type { MappingProps } from './mapping.tsx'
import { mapping as words } from './messages.ts'

const MOST_VALUES = 200
const ASKED = ['unknown-value', 'needs-equivalent', 'unknown-code']

interface Unknown {
  field: string
  value: string
}

type ByField<Answer> = Record<string, Record<string, Answer>>
type Addition = NonNullable<Mapping['options']>[string][string]

function answered<Answer>(
  answers: ByField<Answer> = {},
  { field, value }: Unknown,
  answer?: Answer,
): ByField<Answer> {
  const { [value]: _, ...others } = answers[field] ?? {}
  return { ...answers, [field]: answer ? { ...others, [value]: answer } : others }
}

/** Each title or code that the rules lack counts as a known one, or joins the rules. */
export function UnknownValues({
  rules,
  findings,
  mapping,
  onChange,
}: MappingProps & { rules: Rules }): VNode | null {
  const [adding, setAdding] = useState<Unknown>()
  const { values, options } = mapping
  const settled = [values, options].flatMap((answers) =>
    Object.entries(answers ?? {}).flatMap(([field, own]) =>
      Object.keys(own).map((value) => ({ field, value })),
    ),
  )
  const unknowns = new Map(
    [...settled, ...findings.filter(({ code }) => ASKED.includes(code))].map(
      ({ field = '', value = '' }) => [`${field}:${value}`, { field, value }],
    ),
  )
  if (unknowns.size === 0) {
    return null
  }

  function answer(unknown: Unknown, id?: string, addition?: Addition): void {
    onChange({
      ...mapping,
      values: answered(values, unknown, id),
      options: answered(options, unknown, addition),
    })
    setAdding(undefined)
  }
  return (
    <fieldset>
      <legend>{t(words.unknownValues)}</legend>
      <div class="grid">
        {[...unknowns]
          .sort()
          .slice(0, MOST_VALUES)
          .map(([key, unknown]) => {
            const { field, value } = unknown
            const column = rules.columns.find(({ name }) => name === field)
            const isNationality = field === 'foreign' || column?.type === 'nationality'
            return (
              <Select
                key={key}
                label={t(words.countsAs({ value }))}
                value={values?.[field]?.[value]}
                blank={t(options?.[field]?.[value] ? words.added : tools.choose)}
                choices={
                  isNationality ? choicesFrom(words.nationalities) : optionChoices(column, rules)
                }
                onChange={(id) => answer(unknown, id)}
              >
                {column?.type === 'choice' && (
                  <Button look="link" about={value} onClick={() => setAdding(unknown)}>
                    {t(words.addToRules)}
                  </Button>
                )}
              </Select>
            )
          })}
      </div>
      {adding && (
        <NewOption
          {...adding}
          rules={rules}
          earlier={options?.[adding.field]?.[adding.value]}
          onAdd={(addition) => answer(adding, undefined, addition)}
          onClose={() => setAdding(undefined)}
        />
      )}
    </fieldset>
  )
}

function NewOption({
  field,
  value,
  rules,
  earlier,
  onAdd,
  onClose,
}: Unknown & {
  rules: Rules
  earlier?: Addition
  onAdd(addition: Addition): void
  onClose(): void
}): VNode {
  const [like, setLike] = useState(earlier?.like ?? '')
  const [figures, setFigures] = useState(earlier?.figures ?? {})
  function add(): void {
    if (!like || Object.values(figures).some(Number.isNaN)) {
      throw new Refusal(words.likeNeeded({}))
    }
    onAdd({ like, figures })
  }
  function setFigure(name: string, figure: number | undefined): void {
    const { [name]: _, ...others } = figures
    setFigures(figure === undefined ? others : { ...others, [name]: figure })
  }
  return (
    <Dialog title={`${t(words.addToRules)}: ${value}`} onClose={onClose}>
      <Form action={useAction()} onSubmit={add}>
        <Select
          label={t(words.like)}
          hint={t(words.likeHint)}
          value={like}
          blank={t(tools.choose)}
          choices={optionChoices(
            rules.columns.find(({ name }) => name === field),
            rules,
          )}
          onChange={setLike}
        />
        {tablesBy(rules, field).map(({ name, label }) => (
          <NumberField
            key={name}
            label={t(label)}
            optional
            value={figures[name]}
            onChange={(figure) => setFigure(name, figure)}
          />
        ))}
        <Button>{t(words.addToRules)}</Button>
      </Form>
    </Dialog>
  )
}
