import * as z from 'zod'
import { problemSchema } from '../../shared/api/common.ts'
import type { Access } from '../../shared/api/contract.ts'
import { API_ROOT, type Contract } from '../../shared/api/contract.ts'
import type { Route } from './route.ts'

type JsonSchema = z.core.JSONSchema.BaseSchema
type Describe = (schema: z.core.$ZodType, io: 'input' | 'output') => JsonSchema

const BYTES = { type: 'string', format: 'binary' }
const ONE_FILE = { type: 'object', properties: { file: BYTES }, required: ['file'] }
/** OpenAPI 3.1, from the schemas that check the requests and type the responses. */
export function openApiDocument(routes: readonly Route[], origin: string): object {
  const schemas: Record<string, unknown> = {}
  const describe: Describe = (schema, io) => {
    const json = JSON.stringify(z.toJSONSchema(schema, { io, unrepresentable: 'any' }))
    const { $defs, $schema, ...described } = JSON.parse(
      json.replaceAll('"#/$defs/', '"#/components/schemas/'),
    ) as JsonSchema
    // What may be sent is the looser of the two forms, so it stands for both.
    for (const [name, definition] of Object.entries($defs ?? {})) {
      if (io === 'input' || !schemas[name]) {
        schemas[name] = definition
      }
    }
    return described
  }

  const paths: Record<string, Record<string, unknown>> = {}
  for (const { name, tag, contract } of routes) {
    const path = API_ROOT + contract.path
    paths[path] = {
      ...paths[path],
      [contract.method.toLowerCase()]: {
        operationId: name,
        tags: [tag],
        ...operation(contract, describe),
      },
    }
  }
  return {
    openapi: '3.1.0',
    info: {
      title: 'esop-vn',
      version: '1',
      description:
        'Runs an issuance of shares to staff. Messages follow Accept-Language, Vietnamese by default.',
    },
    servers: [{ url: origin }],
    paths,
    components: { schemas, securitySchemes: securitySchemes(origin) },
  }
}

function securitySchemes(origin: string): object {
  const prefix = origin.startsWith('https:') ? '__Secure-' : ''
  return {
    apiKey: { type: 'http', scheme: 'bearer' },
    staffCookie: { type: 'apiKey', in: 'cookie', name: `${prefix}esop.session_token` },
    employeeCookie: { type: 'apiKey', in: 'cookie', name: 'esop_employee' },
  }
}

function securityOf(access: Access): object[] {
  if (access === 'public') {
    return []
  }
  return access === 'employee' ? [{ employeeCookie: [] }] : [{ apiKey: [] }, { staffCookie: [] }]
}

function operation(contract: Contract, describe: Describe): object {
  const { summary, access, response, status = 200 } = contract
  const body = contract.body ?? contract.describedBody
  const accepted = {
    ...(body && { 'application/json': { schema: describe(body, 'input') } }),
    ...(contract.upload && {
      'application/octet-stream': { schema: BYTES },
      'multipart/form-data': { schema: ONE_FILE },
    }),
  }
  // An empty body counts as `{}`.
  const required = !contract.body?.safeParse({}).success
  const given =
    response instanceof z.ZodType
      ? { 'application/json': { schema: describe(response, 'output') } }
      : Object.fromEntries(response.map((type) => [type, { schema: BYTES }]))
  return {
    summary,
    'x-access': access,
    security: securityOf(access),
    parameters: parameters(contract, describe),
    ...((body || contract.upload) && { requestBody: { required, content: accepted } }),
    responses: {
      [status]: { description: 'Success', content: given },
      default: {
        description: 'A refusal',
        content: { 'application/problem+json': { schema: describe(problemSchema, 'output') } },
      },
    },
  }
}

function parameters(
  { path, query, method, access, versionOf }: Contract,
  describe: Describe,
): object[] {
  const text = { type: 'string' }
  const inPath = [...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => ({
    name,
    in: 'path',
    required: true,
    schema: text,
  }))
  const inQuery = Object.entries(query?.shape ?? {}).map(([name, schema]) => ({
    name,
    in: 'query',
    required: !z.safeParse(schema, undefined).success,
    schema: describe(schema, 'output'),
  }))
  const headers = [
    versionOf && {
      name: 'If-Match',
      description: `The version of the ${versionOf} that was read.`,
    },
    typeof access !== 'string' && method === 'POST' && { name: 'Idempotency-Key' },
  ].flatMap((header) => (header ? { ...header, in: 'header', schema: text } : []))
  return [...inPath, ...inQuery, ...headers]
}
