import type { Inputs } from '../rules/evaluation.ts'
import type { Details } from './details.ts'

/** One row of a staff list. A programme's `Member` and `Participant` build on it. */
export interface Person {
  id: string
  name: string
  details: Details
  /** Their cells in the rules' columns. */
  inputs: Inputs
  /** As the spreadsheet numbers it. */
  row?: number
  sheet?: string
  /** Their request, when the list carries requests. */
  requested?: number
  /** The shares that the list itself prints for them. */
  published?: number
}
