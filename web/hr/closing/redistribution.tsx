import type { VNode } from 'preact'
import { useMemo, useState } from 'preact/hooks'
import { closingApi } from '../../../shared/api/closing.ts'
import { documentsApi } from '../../../shared/api/documents.ts'
import { type PersonSummary, peopleApi } from '../../../shared/api/people.ts'
import { Refusal, refuseErrors } from '../../../shared/core/findings.ts'
import { LIMITS } from '../../../shared/core/limits.ts'
import { sum } from '../../../shared/core/sum.ts'
import { mayJoinRound } from '../../../shared/people/progress.ts'
import type { Resolution } from '../../../shared/programme/programme.ts'
import { TERM_LABELS } from '../../../shared/programme/term-labels.ts'
import { sharesIn } from '../../../shared/register/parcels.ts'
import { addDays, isIsoDate } from '../../../shared/vietnam/dates.ts'
import type { AnyFinding } from '../../ui/action.ts'
import { useAction } from '../../ui/action.ts'
import { ActionButton } from '../../ui/action-button.tsx'
import { bytesOf } from '../../ui/bytes-of.ts'
import { FileButton, NumberField } from '../../ui/controls.tsx'
import { DateField } from '../../ui/date-field.tsx'
import { Findings } from '../../ui/findings.tsx'
import { Button, TextField, Tick } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'
import { useSearch } from '../../ui/list/use-search.ts'
import { Loaded } from '../../ui/load.tsx'
import { Card } from '../../ui/page.tsx'
import { Table, type TableColumn } from '../../ui/table.tsx'
import { tools } from '../../ui/tool-messages.ts'
import { api } from '../common/api.ts'
import { useProgramme, useWorkspaceLoad } from '../common/context.ts'
import { BilingualDownload } from '../common/downloads.tsx'
import { required } from '../common/fields.ts'
import { FormButton } from '../common/form-button.tsx'
import { progress } from '../people/messages.ts'
import { EditPerson } from '../people/person-editor.tsx'
import { approval } from '../programme/messages.ts'
import { redistribution as words } from './messages.ts'

const SUGGESTED_ROUND_DAYS = 5

/** A person is chosen when they have an entry. */
type Plan = Map<string, { wants?: number; offer?: number }>

export function Redistribution(): VNode {
  const { id, pool, confirmed } = useProgramme()
  const everyone = useWorkspaceLoad(() =>
    api(peopleApi.listPeople, { id, query: { limit: LIMITS.people } }),
  )
  const candidates = useMemo(
    () => everyone.data?.people.filter((person) => mayJoinRound(person.progress)),
    [everyone.data],
  )
  return (
    <Card title={t(words.title({ unsold: pool - confirmed }))}>
      <p>{t(words.lead)}</p>
      <Loaded state={{ ...everyone, data: candidates }}>
        {(people) => <Planner people={people} />}
      </Loaded>
    </Card>
  )
}

function Planner({ people }: { people: PersonSummary[] }): VNode {
  const { id, pool, confirmed, terms } = useProgramme()
  const [plan, setPlan] = useState<Plan>(new Map())
  const [search, setSearch] = useState('')
  const [listed, setListed] = useState<{ ids: Set<string>; findings: AnyFinding[] }>()
  const reading = useAction()
  const listedFirst = useMemo(
    () =>
      people.toSorted(
        (one, other) => Number(listed?.ids.has(other.id)) - Number(listed?.ids.has(one.id)) || 0,
      ),
    [people, listed],
  )
  const shown = useSearch(listedFirst, search)
  const offers = [...plan].flatMap(([personId, { offer }]) =>
    offer === undefined || offer === 0 ? [] : { personId, shares: offer },
  )
  const offered = sum(offers.map(({ shares }) => shares || 0))

  const choose = (chosen: PersonSummary[]): void =>
    setPlan(new Map(chosen.map((person) => [person.id, plan.get(person.id) ?? {}])))
  function update(personId: string, changes: { wants?: number; offer?: number } | undefined): void {
    const next = new Map(plan)
    if (changes) {
      next.set(personId, { ...plan.get(personId), ...changes })
    } else {
      next.delete(personId)
    }
    setPlan(next)
  }
  async function propose(): Promise<void> {
    if (plan.size === 0) {
      throw new Refusal({ severity: 'error', code: 'required', message: words.nobody })
    }
    const proposal = await api(closingApi.proposeRound, {
      id,
      body: { people: [...plan].map(([personId, { wants }]) => ({ personId, wants })) },
    })
    setPlan(
      new Map(
        proposal.offers.map(({ personId, shares }) => [
          personId,
          { ...plan.get(personId), offer: shares },
        ]),
      ),
    )
  }
  async function importList(file: File): Promise<void> {
    const list = await api(closingApi.readRoundList, { id, file: await bytesOf(file) })
    const read: Plan = new Map(
      list.offers.map(({ personId, shares }) => [personId, { offer: shares }]),
    )
    setPlan(read)
    setListed({ findings: list.findings, ids: new Set(read.keys()) })
  }
  const figureField = (name: 'wants' | 'offer'): TableColumn<PersonSummary> => ({
    title: words[name],
    cell: (person) =>
      plan.has(person.id) && (
        <NumberField
          key={person.id}
          labelHidden
          label={`${t(words[name])}: ${person.name}`}
          value={plan.get(person.id)?.[name]}
          onChange={(value) => update(person.id, { [name]: value })}
        />
      ),
  })
  return (
    <>
      <div class="row bottom">
        <FileButton
          label={t(words.importList)}
          onFile={(file) => reading.run(() => importList(file))}
        />
        <TextField type="search" label={t(tools.search)} value={search} onInput={setSearch} />
        <Button onClick={() => choose(people.filter((person) => person.confirmed > 0))}>
          {t(words.choosePaid)}
        </Button>
        <Button onClick={() => choose(plan.size > 0 ? [] : people)}>
          {t(plan.size > 0 ? words.chooseNone : words.chooseAll)}
        </Button>
        {!terms.redistribution.originalListOnly && <EditPerson />}
      </div>
      <Findings
        findings={reading.findings.length > 0 ? reading.findings : (listed?.findings ?? [])}
      />
      <Table
        label={t(words.offer)}
        rows={shown}
        columns={[
          {
            title: tools.name,
            look: 'words',
            cell: (person) => (
              <Tick
                label={`${person.name} (${person.id})`}
                checked={plan.has(person.id)}
                onChange={(ticked) => update(person.id, ticked ? {} : undefined)}
              />
            ),
          },
          { title: progress.confirmed, value: (person) => person.confirmed },
          figureField('wants'),
          figureField('offer'),
        ]}
      />
      <p role="status">
        {t(
          words.offered({
            people: offers.length,
            shares: offered,
            left: pool - confirmed - offered,
          }),
        )}
      </p>
      <div class="row">
        <ActionButton work={propose}>{t(words.propose)}</ActionButton>
        {offers.length > 0 && <OpenRound offers={offers} />}
      </div>
    </>
  )
}

function OpenRound({ offers }: { offers: { personId: string; shares: number }[] }): VNode {
  const { id, today, terms, pool, confirmed, opensOn, approval: first } = useProgramme()
  function checked<Given extends Resolution>(given: Given): Given {
    const isEarly = isIsoDate(given.resolutionDate) && given.resolutionDate < (opensOn ?? '')
    refuseErrors([
      ...(given.resolutionNumber.trim() === first?.resolutionNumber
        ? [words.sameNumber({}, { field: 'resolutionNumber' })]
        : []),
      ...(isEarly ? [words.beforeOpening({}, { field: 'resolutionDate' })] : []),
    ])
    return given
  }
  return (
    <FormButton
      route={closingApi.openRound}
      look="primary"
      label={words.open}
      note={words.told}
      initial={{
        resolutionNumber: '',
        resolutionDate: today,
        endsOn: addDays(today, SUGGESTED_ROUND_DAYS),
        price: terms.price as number | undefined,
      }}
      submit={(values) =>
        api(closingApi.openRound, {
          id,
          body: { ...checked(values), price: required(values.price), offers },
        })
      }
    >
      {({ bind, values: { endsOn, price } }) => (
        <>
          <p>
            {t(
              words.offered({
                people: offers.length,
                shares: sharesIn(offers),
                left: pool - confirmed - sharesIn(offers),
              }),
            )}
          </p>
          <div class="grid">
            <TextField {...bind('resolutionNumber', approval.resolutionNumber)} />
            <DateField {...bind('resolutionDate', approval.resolutionDate)} />
            <DateField {...bind('endsOn', words.endsOn)} />
            {terms.redistribution.price === 'atLeast' && (
              <NumberField {...bind('price', TERM_LABELS.price)} />
            )}
          </div>
          <BilingualDownload
            label={words.draft}
            get={(language) =>
              api(documentsApi.draftRoundResolution, {
                id,
                query: { language },
                body: { endsOn, price, offers },
              })
            }
          />
        </>
      )}
    </FormButton>
  )
}
