import type { Candidate } from '../allocation/allocate.ts'
import type { IsoDate } from '../vietnam/dates.ts'

/** What HR knows of someone beyond the rules' columns. It prefills their form. */
export interface Details {
  department?: string
  title?: string
  idNumber?: string
  idIssuedOn?: IsoDate
  idIssuedBy?: string
  address?: string
  phone?: string
  email?: string
  securitiesAccount?: string
  securitiesCompany?: string
  foreign?: boolean
}

export interface Person extends Candidate {
  name: string
  details: Details
  /** The shares that the list itself prints for them. */
  published?: number
}
