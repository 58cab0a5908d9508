import * as z from 'zod'
import { dateSchema } from '../core/schemas.ts'
import { closingApi } from './closing.ts'
import { countQuery, flagQuery, languageQuery, MEDIA } from './common.ts'
import { contracts, RUNS_PROGRAMMES, SEES_PERSONAL_DATA } from './contract.ts'

export const documentsApi = contracts({
  listDocuments: {
    method: 'GET',
    path: '/programmes/{id}/documents',
    summary: 'List the documents that the programme can give now',
    access: SEES_PERSONAL_DATA,
    response: z.object({
      documents: z.array(
        z.object({
          name: z.string(),
          title: z.string(),
          parts: z.int().meta({ description: 'A long PDF comes in several files.' }),
          languages: z.array(z.enum(['vi', 'en'])),
          isDraft: z
            .boolean()
            .meta({ description: 'It has the draft mark, unless `draft` says otherwise.' }),
          missing: z
            .array(z.object({ fact: z.string(), label: z.string(), tab: z.string() }))
            .meta({
              description: 'What it leaves blank, and the console’s tab where that is entered.',
            }),
        }),
      ),
    }),
  },
  draftRoundResolution: {
    method: 'POST',
    path: '/programmes/{id}/rounds/resolution',
    summary: 'Draft the resolution for a round that is not yet open, storing nothing',
    access: RUNS_PROGRAMMES,
    query: z.object({ language: languageQuery }),
    body: closingApi.openRound.body.partial({ resolutionNumber: true, resolutionDate: true }),
    response: [MEDIA.docx],
  },
  getDocument: {
    method: 'GET',
    path: '/programmes/{id}/documents/{name}',
    summary: 'Download a document, such as `resolution.docx` or `approved-list.xlsx`',
    access: SEES_PERSONAL_DATA,
    query: z.object({
      part: countQuery(1, 1_000)
        .default(1)
        .meta({ description: 'Of `round-resolution.docx`, the round.' }),
      language: languageQuery,
      draft: flagQuery.meta({
        description:
          'With `false`, a Word document has no draft mark, or is refused for what is missing.',
      }),
      titled: flagQuery.meta({
        description: 'Gives `allocation.xlsx` a title and a total, for printing.',
      }),
      on: dateSchema
        .optional()
        .meta({ description: 'The date of holdings. Today, if it is left out.' }),
    }),
    response: [MEDIA.pdf, MEDIA.docx, MEDIA.xlsx, MEDIA.csv],
  },
})
