import { createContext } from 'preact'
import { useContext } from 'preact/hooks'
import type { CompanyView } from '../../../shared/api/company.ts'
import { type Contract, mayCall } from '../../../shared/api/contract.ts'
import type { ProgrammeView } from '../../../shared/api/programme.ts'
import type { ActorView } from '../../../shared/api/staff.ts'
import { type Load, useLoad } from '../../ui/load.tsx'

export interface Workspace {
  actor: ActorView
  /** Counts this tab's changes. Whatever is on screen loads again after each. */
  revision: number
  refresh(): void
}

export const WorkspaceContext = createContext<Workspace | undefined>(undefined)
export const ProgrammeContext = createContext<ProgrammeView | undefined>(undefined)

export const CompanyContext = createContext<CompanyView | undefined>(undefined)

export function useCompany(): CompanyView {
  return useContext(CompanyContext) as CompanyView
}

export const OpenPersonContext = createContext<(personId: string) => void>(() => undefined)

export function useWorkspace(): Workspace {
  return useContext(WorkspaceContext) as Workspace
}

export function useProgramme(): ProgrammeView {
  return useContext(ProgrammeContext) as ProgrammeView
}

/** Gives the function that opens a person's dialog over the present tab. */
export function useOpenPerson(): (personId: string) => void {
  return useContext(OpenPersonContext)
}

/** Says whether the signed-in role may call a route. Nobody is offered what would be refused. */
export function useCan(): (route: Contract) => boolean {
  const { actor } = useWorkspace()
  return (route) => mayCall(route, actor.role)
}

export function useWorkspaceLoad<Data>(
  load: () => Promise<Data>,
  inputs: readonly unknown[] = [],
): Load<Data> {
  return useLoad(load, [...inputs, useWorkspace().revision])
}

export function programmeLink(id: string, tab = ''): string {
  return `#/programmes/${id}/${tab}`
}

export function companyLink(id: string, tab = ''): string {
  return `#/companies/${id}/${tab}`
}

export function goTo(link: string): void {
  location.hash = link
}
