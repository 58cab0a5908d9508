import { doneSchema, doneWithFindingsSchema, MEDIA } from './common.ts'
import { contracts, RUNS_PROGRAMMES } from './contract.ts'

export const privacyApi = contracts({
  exportPersonalData: {
    method: 'POST',
    access: RUNS_PROGRAMMES,
    path: '/programmes/{id}/people/{personId}/export',
    summary: 'Export all that is held about a person',
    response: [MEDIA.json],
  },
  erasePersonalData: {
    method: 'POST',
    access: RUNS_PROGRAMMES,
    path: '/programmes/{id}/people/{personId}/erasure',
    summary: "Erase a person's details once nothing requires them. Totals stay",
    response: doneWithFindingsSchema,
  },
  exportEmployee: {
    method: 'POST',
    access: RUNS_PROGRAMMES,
    path: '/companies/{id}/employees/{employeeId}/export',
    summary: 'Export all that is held about an employee, in every programme',
    response: [MEDIA.json],
  },
  eraseEmployee: {
    method: 'POST',
    access: RUNS_PROGRAMMES,
    path: '/companies/{id}/employees/{employeeId}/erasure',
    summary: "Erase an employee's details from every programme, once nothing requires them",
    response: doneSchema,
  },
})
