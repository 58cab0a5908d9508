import type { VNode } from 'preact'
import { useEffect, useMemo, useState } from 'preact/hooks'
import { PRESETS, REGULATIONS } from '../../shared/presets/index.ts'
import { CardChoices } from '../ui/card-choices.tsx'
import { Tabs } from '../ui/controls.tsx'
import { Findings } from '../ui/findings.tsx'
import { t } from '../ui/language.ts'
import { type List, ListSource, sampleList } from '../ui/list/source.tsx'
import { useCalculation } from '../ui/list/use-calculation.ts'
import { Card, Notice, Page, Title } from '../ui/page.tsx'
import { SETTLED_BY_PLAN } from '../ui/points/points-editor.tsx'
import { readStored, writeStored } from '../ui/storage.ts'
import { tools } from '../ui/tool-messages.ts'
import { useHash } from '../ui/use-hash.ts'
import { AuditResult } from './audit.tsx'
import { ByPoints } from './by-points.tsx'
import { audit, front } from './messages.ts'
import { OnePerson } from './one-person.tsx'
import {
  checkScenario,
  exampleFor,
  followsList,
  isByPoints,
  isEdited,
  planOf,
  presetOf,
  readLink,
  readShared,
  type Scenario,
  STARTS,
  scenarioOf,
  unfinishedIn,
} from './scenario.ts'
import { WhatIf } from './what-if.tsx'
import { WholeList } from './whole-list.tsx'

const OWN = 'own'
const OWN_KEY = 'esop-own-regulation'
function startOf(scenario: Scenario): string {
  return isEdited(scenario) && !isByPoints(scenario) ? OWN : scenario.presetId
}

export function App(): VNode {
  const [place = '', link = ''] = useHash().split('/')
  const tab = place in front.tabs ? (place as keyof typeof front.tabs) : 'one'
  const [scenario, setScenario] = useState(() => scenarioOf(PRESETS[0]))
  const [own, setOwn] = useState(() => readShared(readStored(OWN_KEY))?.scenario)
  const [answers, setAnswers] = useState(() => exampleFor(scenario))
  const [list, setList] = useState<List>()
  const { compiled, termFaults } = useMemo(() => checkScenario(scenario), [scenario])
  const pool = followsList(scenario) ? 'total' : scenario.terms.pool
  const calculation = useCalculation(list, compiled?.rules, pool)
  const total = pool === 'total' ? calculation.result?.basis.pool : undefined
  const shown = useMemo(
    () => (total ? { ...scenario, terms: { ...scenario.terms, pool: total } } : scenario),
    [scenario, total],
  )
  const plan = useMemo(() => (tab === 'list' ? planOf(scenario) : undefined), [scenario, tab])
  const unfinished = unfinishedIn(scenario)
  const [timesChosen, setTimesChosen] = useState(0)

  useEffect(() => {
    const shared = readLink(link)
    if (!shared) {
      return
    }
    setScenario(shared.scenario)
    setAnswers(shared.answers)
  }, [link])

  function edit(edited: Scenario): void {
    const replacesOwn = own && !isEdited(scenario)
    if (replacesOwn && !confirm(t(front.replaceOwn))) {
      // A copy, so that the field is drawn again as it was.
      setScenario({ ...scenario })
      return
    }
    setScenario(edited)
    setOwn(edited)
    // Half-typed rules could not be read back, so the last well-formed ones stay in storage.
    if (readShared(edited) && unfinishedIn(edited).length === 0) {
      writeStored(OWN_KEY, edited)
    }
  }
  function choose(id: string): void {
    const chosen = own && id === startOf(own) ? own : scenarioOf(presetOf({ presetId: id }))
    setScenario(chosen)
    setAnswers(exampleFor(chosen))
    setTimesChosen(timesChosen + 1)
    if (tab === 'one' && !REGULATIONS.some((each) => each.id === chosen.presetId)) {
      location.hash = 'list'
    }
    if (Array.isArray(list?.content)) {
      setList(sampleList(chosen.presetId))
    }
  }

  const ownScenario = isEdited(scenario) ? scenario : own
  const source = (
    <ListSource
      rules={scenario.rules}
      sampleOf={tab === 'audit' ? null : scenario.presetId}
      list={list}
      hiddenCodes={plan && SETTLED_BY_PLAN}
      calculation={calculation}
      onList={setList}
    />
  )
  const links = (
    <>
      <a href="/hr/">{t(tools.console)}</a>
      <a href="/reference/">{t(tools.api)}</a>
    </>
  )
  return (
    <Page brand="esop-vn" width="wide" links={links}>
      <div class="tight">
        <Title>{t(front.title)}</Title>
        <p class="muted">{t(front.privacy)}</p>
      </div>
      <CardChoices
        legend={t(front.regulation)}
        choices={[
          ...STARTS,
          ...(ownScenario && startOf(ownScenario) === OWN
            ? [
                {
                  id: OWN,
                  label: front.own,
                  summary: front.ownSummary({ preset: presetOf(ownScenario).label }),
                },
              ]
            : []),
        ]}
        value={startOf(scenario)}
        onChange={choose}
      />
      <Tabs
        label={t(front.uses)}
        tabs={Object.entries(front.tabs).map(([name, label]) => ({
          href: `#${name}`,
          label: t(label),
          current: name === tab,
        }))}
      />
      {!plan && <Findings findings={unfinished} />}
      {tab === 'whatif' && (
        <WhatIf
          key={scenario.presetId}
          {...{ scenario: shown, termFaults, list, calculation, source }}
          isValid={Boolean(compiled)}
          onEdit={(edited) =>
            edit(edited.rules === scenario.rules ? edited : { ...edited, plan: undefined })
          }
        />
      )}
      {plan && (
        <ByPoints
          key={timesChosen}
          {...{ plan, scenario, termFaults, list, calculation, source }}
          onEdit={edit}
        />
      )}
      {tab !== 'whatif' && !plan && !compiled && <Notice tone="error">{t(front.invalid)}</Notice>}
      {tab === 'one' && compiled && (
        <OnePerson
          scenario={scenario}
          compiled={compiled}
          answers={answers}
          onChange={setAnswers}
        />
      )}
      {(tab === 'list' || tab === 'audit') && compiled && unfinished.length === 0 && (
        <>
          {!plan && (
            <Card>
              {tab === 'audit' && <p>{t(audit.lead)}</p>}
              {source}
            </Card>
          )}
          {tab === 'list' ? (
            <WholeList calculation={calculation} terms={shown.terms} />
          ) : (
            <AuditResult calculation={calculation} />
          )}
        </>
      )}
      <details class="small" hidden={scenario.rules.readings.length === 0}>
        <summary>{t(front.readings)}</summary>
        <ul>
          {scenario.rules.readings.map((reading) => (
            <li key={reading.vi}>{t(reading)}</li>
          ))}
        </ul>
      </details>
    </Page>
  )
}
