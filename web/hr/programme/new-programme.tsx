import type { VNode } from 'preact'
import { useMemo } from 'preact/hooks'
import type * as z from 'zod'
import { companyApi } from '../../../shared/api/company.ts'
import { programmeApi } from '../../../shared/api/programme.ts'
import { randomToken } from '../../../shared/core/bytes.ts'
import { Refusal } from '../../../shared/core/findings.ts'
import { text } from '../../../shared/core/language.ts'
import { emptyPlan } from '../../../shared/points/plan.ts'
import { rulesFromPlan } from '../../../shared/points/to-rules.ts'
import { boardList } from '../../../shared/presets/board-list.ts'
import { lentRules } from '../../../shared/presets/borrowed.ts'
import { presetWithId, REGULATIONS } from '../../../shared/presets/index.ts'
import { BOARD_LIST } from '../../../shared/programme/list-total.ts'
import { SHORT_MEMO_TEMPLATE } from '../../../shared/programme/memo.ts'
import { TERM_LABELS } from '../../../shared/programme/term-labels.ts'
import { words as ruleWords } from '../../../shared/rules/messages.ts'
import type { Rules } from '../../../shared/rules/schema.ts'
import { dateInVietnam } from '../../../shared/vietnam/dates.ts'
import { useAction } from '../../ui/action.ts'
import { CardChoices } from '../../ui/card-choices.tsx'
import { FileButton, NumberField, Select } from '../../ui/controls.tsx'
import { DateField } from '../../ui/date-field.tsx'
import { Button, Form, TextField } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'
import { Card, Title } from '../../ui/page.tsx'
import { POINTS_START } from '../../ui/points/messages.ts'
import { words as editorWords } from '../../ui/rules/messages.ts'
import { readRuleFile } from '../../ui/rules/read-rule-file.ts'
import { api } from '../common/api.ts'
import { goTo, programmeLink, useWorkspaceLoad } from '../common/context.ts'
import { NO_NUMBER, required, useFields } from '../common/fields.ts'
import { issuerWords, list as words } from './messages.ts'

const MOST_TO_COPY = 8
const RULE_FILE = { id: 'file', label: words.ruleFile, summary: words.ruleFileSummary }
const BLANK_ANSWERS = {
  name: '',
  start: BOARD_LIST,
  /** Until it is chosen, the copied programme's, or the only one. */
  companyId: undefined as string | undefined,
  pool: NO_NUMBER,
  price: NO_NUMBER,
  referenceDate: '',
  file: undefined as Rules | undefined,
}

type Answers = typeof BLANK_ANSWERS

function startingRules({ name, start, referenceDate, file }: Answers): Rules {
  const regulation = presetWithId(start)
  if (regulation) {
    return lentRules(regulation, { label: text(name.trim() || '…'), referenceDate })
  }
  if (start === POINTS_START.id) {
    return rulesFromPlan(emptyPlan(dateInVietnam(new Date())))
  }
  if (!file) {
    throw new Refusal(words.needsRuleFile({}))
  }
  return file
}

/** A published regulation is sent as bare rules, so that none of its company's terms comes along. */
function settingsOf(
  answers: Answers,
): Omit<z.input<typeof programmeApi.createProgramme.body>, 'name'> {
  const price = required(answers.price)
  if (answers.start === BOARD_LIST) {
    return { preset: BOARD_LIST, terms: { price } }
  }
  const rules = startingRules(answers)
  const subscriptionMode = rules.demandFirst ? 'demand' : 'entitlement'
  const memo = answers.start === POINTS_START.id && { memoTemplate: SHORT_MEMO_TEMPLATE }
  return { rules, terms: { pool: required(answers.pool), price, subscriptionMode, ...memo } }
}

export function NewProgramme(): VNode {
  const earlier =
    useWorkspaceLoad(() => api(programmeApi.listProgrammes, { query: { limit: MOST_TO_COPY } }))
      .data?.programmes ?? []
  const { values, bind, set } = useFields(BLANK_ANSWERS)
  const { name, start, file } = values
  const companies =
    useWorkspaceLoad(() => api(companyApi.listCompanies, {})).data?.companies.filter(
      (company) => company.name,
    ) ?? []
  const copied = earlier.find(({ id }) => id === start)
  const isCopy = copied !== undefined
  const companyId =
    values.companyId ?? copied?.companyId ?? (companies.length === 1 ? companies[0]?.id : '')
  const idempotencyKey = useMemo(() => randomToken(), [values])
  const action = useAction()
  async function create(): Promise<void> {
    const { id } = await api(programmeApi.createProgramme, {
      idempotencyKey,
      body: {
        name,
        companyId: companyId || undefined,
        ...(isCopy ? { copyOf: start } : settingsOf(values)),
      },
    })
    goTo(programmeLink(id, 'issuer'))
  }
  const choose = { value: start, onChange: (chosen: string) => set({ start: chosen }) }
  return (
    <>
      <Title>{t(words.create)}</Title>
      <Card>
        <Form action={action} onSubmit={create}>
          <TextField {...bind('name', words.name)} hint={t(words.nameHint)} />
          {companies.length > 0 && (
            <Select
              label={t(issuerWords.company)}
              value={companyId}
              blank={t(issuerWords.newCompany)}
              choices={companies.map((company) => [company.id, company.name ?? ''])}
              onChange={(chosen) => set({ companyId: chosen })}
            />
          )}
          <CardChoices
            {...choose}
            legend={t(words.startFrom)}
            choices={[boardList, POINTS_START]}
          />
          <CardChoices
            {...choose}
            legend={t(words.startFromRules)}
            choices={[
              ...earlier.map(({ id, name: label }) => ({ id, label, summary: words.copySummary })),
              ...REGULATIONS,
              RULE_FILE,
            ]}
          />
          {start === RULE_FILE.id && (
            <div class="row">
              <FileButton
                label={t(editorWords.import)}
                onFile={(chosen) =>
                  action.run(async () => set({ file: await readRuleFile(chosen) }))
                }
              />
              <span role="status">{file && t(file.label)}</span>
            </div>
          )}
          {!isCopy && (
            <div class="grid">
              {start !== BOARD_LIST && (
                <NumberField
                  name="pool"
                  label={t(TERM_LABELS.pool)}
                  value={values.pool}
                  onChange={(pool) => set({ pool })}
                />
              )}
              <NumberField
                name="price"
                label={t(TERM_LABELS.price)}
                hint={t(words.priceHint)}
                value={values.price}
                onChange={(price) => set({ price })}
              />
              {REGULATIONS.some(({ id }) => id === start) && (
                <DateField
                  {...bind('referenceDate', ruleWords.referenceDate)}
                  hint={t(words.referenceDateHint)}
                />
              )}
            </div>
          )}
          <div>
            <Button busy={action.busy}>{t(words.create)}</Button>
          </div>
        </Form>
      </Card>
    </>
  )
}
