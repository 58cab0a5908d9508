import type { VNode } from 'preact'
import { programmeApi } from '../../../shared/api/programme.ts'
import { registerApi } from '../../../shared/api/register.ts'
import { releaseMonths } from '../../../shared/programme/tiers.ts'
import { releaseDates } from '../../../shared/register/lock-up.ts'
import { holdingWords } from '../../../shared/register/messages.ts'
import { registerDate } from '../../../shared/register/register.ts'
import type { IsoDate } from '../../../shared/vietnam/dates.ts'
import { ActionButton } from '../../ui/action-button.tsx'
import { NumberField, Stats } from '../../ui/controls.tsx'
import { DateField } from '../../ui/date-field.tsx'
import { Findings } from '../../ui/findings.tsx'
import { Button } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'
import { results } from '../../ui/list/messages.ts'
import { Loaded } from '../../ui/load.tsx'
import { Card } from '../../ui/page.tsx'
import { saveResponse } from '../../ui/save.ts'
import { Table } from '../../ui/table.tsx'
import { tools } from '../../ui/tool-messages.ts'
import { api } from '../common/api.ts'
import { companyLink, useOpenPerson, useProgramme } from '../common/context.ts'
import { NO_NUMBER, required } from '../common/fields.ts'
import { FormButton } from '../common/form-button.tsx'
import { usePaged } from '../common/paged.ts'
import { useSearchBox } from '../common/search.tsx'
import { HoldingNote } from '../company/employee-dialog.tsx'
import { ReleaseBars, useRegisterDate } from '../company/register-date.tsx'
import { words } from '../company/register-messages.ts'
import { ShareActionButton } from '../company/share-actions.tsx'

export function RegisterPage(): VNode {
  const { id, companyId, today, completion } = useProgramme()
  const [on, dateField] = useRegisterDate(registerDate({ completion }, today))
  const [search, searchBox] = useSearchBox()
  const openPerson = useOpenPerson()
  const page = usePaged(
    (place) => api(registerApi.getRegister, { id, query: { ...place, on, search } }),
    [on, search],
  )
  return (
    <Loaded state={page}>
      {({ holdings, paging, total, locked, free, treasury, releases }) => (
        <>
          <div class="columns">
            <Card>
              {dateField}
              <Stats
                stats={[
                  [words.holders, total],
                  [holdingWords.locked, locked],
                  [holdingWords.free, free],
                  [words.treasury, treasury],
                ]}
              />
              <div class="row">
                <ShareActionButton kind="bonus" {...{ companyId, today }} />
                {treasury > 0 && <RecordResale held={treasury} />}
              </div>
            </Card>
            <Card title={t(words.releases)}>
              <ReleaseBars releases={releases} />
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
          <a href={companyLink(companyId)}>{t(words.companyRegister)}</a>
          <Card title={t(words.holders)}>
            <div class="row">{searchBox}</div>
            <p class="muted small">{t(words.holdingsHint)}</p>
            <Table
              label={t(words.holders)}
              rows={holdings}
              paging={paging}
              columns={[
                { title: tools.code, value: ({ personId }) => personId },
                {
                  title: tools.name,
                  sort: 'name',
                  look: 'words',
                  cell: ({ personId, name }) => (
                    <Button look="link" onClick={() => openPerson(personId)}>
                      {name || personId}
                    </Button>
                  ),
                },
                { title: holdingWords.shares, sort: 'shares', value: (holding) => holding.shares },
                { title: holdingWords.locked, sort: 'locked', value: (holding) => holding.locked },
                { title: holdingWords.free, sort: 'free', value: (holding) => holding.free },
                {
                  title: words.note,
                  cell: (holding) => <HoldingNote {...holding} />,
                },
              ]}
            />
          </Card>
        </>
      )}
    </Loaded>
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
      preview={async (milestones) => {
        const view = await api(programmeApi.updateProgramme, {
          id,
          body: { milestones },
          query: { preview: true },
        })
        return view.findings.some(({ code }) => /^(buy-back|release)-/.test(code)) ? (
          <Findings findings={view.findings} />
        ) : (
          <p>{t(words.noAffected)}</p>
        )
      }}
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
