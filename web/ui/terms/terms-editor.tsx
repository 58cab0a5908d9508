import type { VNode } from 'preact'
import { TERM_LABELS } from '../../../shared/programme/term-labels.ts'
import type { Terms } from '../../../shared/programme/terms.ts'
import { Fold } from '../controls.tsx'
import { t } from '../language.ts'
import { termControls } from './controls.tsx'
import { termsWords as words } from './messages.ts'

interface TermsEditorProps {
  terms: Terms
  onChange(terms: Terms): void
  /** Whether the sections that most companies change start open. */
  open?: boolean
  /** The pool comes from elsewhere. */
  hidesPool?: boolean
}

export function TermsEditor({ terms, onChange, open, hidesPool }: TermsEditorProps): VNode {
  const controls = termControls(terms, onChange)
  return (
    <>
      <div class="grid">
        {!hidesPool && controls.pool}
        {controls.price}
        {controls.par}
        {controls.subscriptionMode}
        {controls.acceptance}
      </div>
      {controls.sourceOfFunds}
      <Fold title={t(words.company)} open={open}>
        {controls.publicCompany}
        <div class="grid">
          {controls.outstandingShares}
          {controls.shareholderCapPercent}
          {controls.foreignCapPercent}
          {controls.foreignOwnedShares}
          {controls.equity}
          {controls.nonControllingInterests}
          {controls.treasuryShares}
          {controls.fromTreasury}
        </div>
        {controls.domesticUnlessStated}
        <p>{t(TERM_LABELS.earlierIssuances)}</p>
        {controls.earlierIssuances}
      </Fold>
      <Fold title={t(TERM_LABELS.lockUp)} open={open}>
        {controls.lockUp}
        {controls.bonusSharesLocked}
      </Fold>
      <Fold title={t(TERM_LABELS.tiers)} open={terms.tiers.length > 0}>
        {controls.tiers}
      </Fold>
      <Fold title={t(TERM_LABELS.leavers)} open={open}>
        {controls.leavers}
      </Fold>
      <Fold title={t(words.payment)}>
        <div class="grid">
          {controls.shortPayment}
          {controls.transferCeiling}
          {controls.redistribution.price}
        </div>
        {controls.redistribution.originalListOnly}
        {controls.redistribution.domesticOnly}
      </Fold>
    </>
  )
}
