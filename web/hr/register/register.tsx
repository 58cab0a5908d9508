import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import { programmeApi } from '../../../shared/api/programme.ts'
import { registerApi } from '../../../shared/api/register.ts'
import { DEPARTURE_LABELS } from '../../../shared/programme/departure-labels.ts'
import { releaseMonths } from '../../../shared/programme/tiers.ts'
import { releaseDates } from '../../../shared/register/lock-up.ts'
import { holdingWords } from '../../../shared/register/messages.ts'
import { registerDate } from '../../../shared/register/register.ts'
import { formatDate, type IsoDate, isIsoDate } from '../../../shared/vietnam/dates.ts'
import { ActionButton } from '../../ui/action-button.tsx'
import { Bars } from '../../ui/bars.tsx'
import { NumberField, Stats } from '../../ui/controls.tsx'
import { DateField } from '../../ui/date-field.tsx'
import { Button } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'
import { results } from '../../ui/list/messages.ts'
import { Loaded } from '../../ui/load.tsx'
import { Card } from '../../ui/page.tsx'
import { saveResponse } from '../../ui/save.ts'
import { Table } from '../../ui/table.tsx'
import { tools } from '../../ui/tool-messages.ts'
import { api } from '../common/api.ts'
import { useOpenPerson, useProgramme } from '../common/context.ts'
import { NO_NUMBER, required } from '../common/fields.ts'
import { FormButton } from '../common/form-button.tsx'
import { usePaged } from '../common/paged.ts'
import { words } from './messages.ts'
import { Records } from './records.tsx'

export function RegisterPage(): VNode {
  const { id, today, completion } = useProgramme()
  const [typed, setTyped] = useState(registerDate({ completion }, today))
  // A half-typed date leaves the figures as they were, and the field says which date they are for.
  const [on, setOn] = useState(typed)
  const openPerson = useOpenPerson()
  const page = usePaged(
    (place) => api(registerApi.getRegister, { id, query: { ...place, on } }),
    [on],
  )
  function type(date: string): void {
    setTyped(date)
    if (isIsoDate(date)) {
      setOn(date)
    }
  }
  return (
    <Loaded state={page}>
      {({ holdings, paging, total, locked, free, treasury, releases }) => (
        <>
          <div class="columns">
            <Card>
              <DateField label={t(words.on)} value={typed} onInput={type}>
                {typed !== on && (
                  <p class="muted small">{t(words.stillOn({ date: formatDate(on) }))}</p>
                )}
              </DateField>
              <Stats
                stats={[
                  [words.holders, total],
                  [holdingWords.locked, locked],
                  [holdingWords.free, free],
                  [words.treasury, treasury],
                ]}
              />
              <div class="row">
                <RecordBonus />
                {treasury > 0 && <RecordResale held={treasury} />}
              </div>
            </Card>
            <Card title={t(words.releases)}>
              {releases.length === 0 ? (
                <p class="muted">{t(words.noReleases)}</p>
              ) : (
                <Bars
                  bars={releases.map((release) => [
                    t(words.release({ ...release, date: formatDate(release.on) })),
                    release.shares,
                  ])}
                />
              )}
              <div class="row">
                <ActionButton
                  work={() =>
                    api(registerApi.exportReleases, { id, query: { on } }).then(saveResponse)
                  }
                >
                  {t(results.exportXlsx)}
                </ActionButton>
                {completion && <CorrectReleases endedOn={completion.endedOn} />}
              </div>
            </Card>
          </div>
          <Records />
          <Card title={t(words.holders)}>
            <p class="muted small">{t(words.holdingsHint)}</p>
            <Table
              label={t(words.holders)}
              rows={holdings}
              paging={paging}
              columns={[
                { title: tools.code, value: ({ personId }) => personId },
                {
                  title: tools.name,
                  look: 'words',
                  cell: ({ personId, name }) => (
                    <Button look="link" onClick={() => openPerson(personId)}>
                      {name || personId}
                    </Button>
                  ),
                },
                { title: holdingWords.shares, value: (holding) => holding.shares },
                { title: holdingWords.locked, value: (holding) => holding.locked },
                { title: holdingWords.free, value: (holding) => holding.free },
                {
                  title: words.note,
                  value: ({ departure, heir }) =>
                    [
                      departure &&
                        `${t(DEPARTURE_LABELS[departure.reason])} ${formatDate(departure.on)}`,
                      heir && t(words.heirIs({ heir })),
                    ]
                      .filter(Boolean)
                      .join(', '),
                },
              ]}
            />
          </Card>
        </>
      )}
    </Loaded>
  )
}

function RecordBonus(): VNode {
  const { id, today, terms } = useProgramme()
  return (
    <FormButton
      route={registerApi.recordBonusIssue}
      label={words.bonus}
      note={terms.bonusSharesLocked ? words.bonusLocked : words.bonusFree}
      initial={{ on: today, per: 100 as number | undefined, gets: NO_NUMBER }}
      submit={({ on, per, gets }) =>
        api(registerApi.recordBonusIssue, {
          id,
          body: { on, per: required(per), gets: required(gets) },
        })
      }
    >
      {({ bind }) => (
        <div class="grid">
          <NumberField {...bind('per', words.per)} />
          <NumberField {...bind('gets', words.gets)} />
          <DateField {...bind('on', tools.date)} />
        </div>
      )}
    </FormButton>
  )
}

function RecordResale({ held }: { held: number }): VNode {
  const { id, today } = useProgramme()
  return (
    <FormButton
      route={registerApi.recordResale}
      label={words.resale}
      initial={{ on: today, shares: held as number | undefined, price: NO_NUMBER }}
      submit={({ on, shares, price }, idempotencyKey) =>
        api(registerApi.recordResale, {
          id,
          idempotencyKey,
          body: { on, shares: required(shares), price: required(price) },
        })
      }
    >
      {({ bind }) => (
        <div class="grid">
          <NumberField {...bind('shares', tools.shares)} />
          <NumberField {...bind('price', words.price)} />
          <DateField {...bind('on', tools.date)} />
        </div>
      )}
    </FormButton>
  )
}

function CorrectReleases({ endedOn }: { endedOn: IsoDate }): VNode {
  const programme = useProgramme()
  const { id, version, terms } = programme
  return (
    <FormButton
      route={programmeApi.updateProgramme}
      label={words.correctDates}
      note={words.correctDatesNote}
      initial={{ releasesOn: [...releaseDates(programme, endedOn).values()] }}
      submit={(milestones) =>
        api(programmeApi.updateProgramme, { id, ifMatch: version, body: { milestones } })
      }
    >
      {({ values: { releasesOn }, set }) =>
        releaseMonths(terms).map((months, index) => (
          <DateField
            key={months}
            name="releasesOn"
            label={t(words.tranche({ months }))}
            value={releasesOn[index]}
            onInput={(date) => set({ releasesOn: releasesOn.with(index, date) })}
          />
        ))
      }
    </FormButton>
  )
}
