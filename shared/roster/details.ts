import * as z from 'zod'

export const detailsSchema = z
  .object({
    department: z.string(),
    title: z.string(),
    employer: z.string(),
    tier: z.string(),
    insider: z.boolean(),
    idNumber: z.string(),
    idIssuedOn: z.string(),
    idIssuedBy: z.string(),
    address: z.string(),
    phone: z.string(),
    email: z.string(),
    securitiesAccount: z.string(),
    securitiesCompany: z.string(),
    foreign: z.boolean(),
  })
  .partial()

/** What HR knows of someone beyond the rules' columns. It prefills their form. */
export type Details = z.output<typeof detailsSchema>
