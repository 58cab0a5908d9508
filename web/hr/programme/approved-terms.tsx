import type { VNode } from 'preact'
import { TERM_LABELS } from '../../../shared/programme/term-labels.ts'
import { takesMoney, termsFor } from '../../../shared/programme/tiers.ts'
import { words as ruleWords } from '../../../shared/rules/messages.ts'
import { usesReferenceDate } from '../../../shared/rules/wording.ts'
import { formatDate } from '../../../shared/vietnam/dates.ts'
import { dong, figure, t } from '../../ui/language.ts'
import { Card, Facts } from '../../ui/page.tsx'
import { ExportRules } from '../../ui/rules/export-rules.tsx'
import { words as editorWords } from '../../ui/rules/messages.ts'
import { leaversInWords, lockUpInWords } from '../../ui/terms/in-words.ts'
import { useProgramme } from '../common/context.ts'
import { tabs } from '../common/messages.ts'
import { FillBlanks } from './confirm-figures.tsx'

/** The terms and rules, once they can no longer be edited. */
export function ApprovedTerms(): VNode {
  const { terms, rules } = useProgramme()
  const { subscriptionMode, acceptance, shortPayment } = TERM_LABELS
  const redistribution = TERM_LABELS.redistribution.parts
  return (
    <div class="columns">
      <Card title={t(tabs.terms)}>
        <Facts
          facts={[
            [t(TERM_LABELS.pool), figure(terms.pool)],
            [t(TERM_LABELS.price), figure(terms.price)],
            [t(TERM_LABELS.par), figure(terms.par)],
            terms.fromTreasury > 0 && [t(TERM_LABELS.fromTreasury), figure(terms.fromTreasury)],
            terms.sourceOfFunds !== '' && [t(TERM_LABELS.sourceOfFunds), terms.sourceOfFunds],
            !takesMoney(terms) && [t(acceptance), t(acceptance.options[terms.acceptance])],
            [t(subscriptionMode), t(subscriptionMode.options[terms.subscriptionMode])],
            [t(shortPayment), t(shortPayment.options[terms.shortPayment])],
            [t(redistribution.price), t(redistribution.price.options[terms.redistribution.price])],
          ]}
        />
        {terms.redistribution.originalListOnly && <p>{t(redistribution.originalListOnly)}.</p>}
        {terms.redistribution.domesticOnly && <p>{t(redistribution.domesticOnly)}.</p>}
        <FillBlanks />
      </Card>
      <Card title={t(TERM_LABELS.lockUp)}>
        <p>{t(lockUpInWords(terms.lockUp))}</p>
        {terms.bonusSharesLocked && <p>{t(TERM_LABELS.bonusSharesLocked)}.</p>}
        {leaversInWords(terms.leavers, terms.price).map((policy) => (
          <p key={policy.en}>{t(policy)}</p>
        ))}
      </Card>
      {terms.tiers.length > 0 && (
        <Card title={t(TERM_LABELS.tiers)}>
          {terms.tiers.map(({ name }) => {
            const own = termsFor(terms, name)
            return (
              <p key={name}>
                <strong>{name}</strong>: {dong(own.price)}. {t(lockUpInWords(own.lockUp))}
              </p>
            )
          })}
        </Card>
      )}
      <Card title={t(tabs.rules)}>
        <Facts
          facts={[
            [t(editorWords.rulesName), t(rules.label)],
            usesReferenceDate(rules) && [
              t(ruleWords.referenceDate),
              formatDate(rules.referenceDate),
            ],
            [t(editorWords.roundingUnit), figure(rules.rounding.unit)],
          ]}
        />
        <ExportRules rules={rules} />
      </Card>
    </div>
  )
}
