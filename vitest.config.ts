import { readdirSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { cloudflareTest, readD1Migrations } from '@cloudflare/vitest-plugin'
import { defineConfig } from 'vitest/config'

// workerd has no file system, so its tests get the fixtures as a binding.
const fixtures = Object.fromEntries(
  ['allocation', 'bank', 'files', 'statements'].flatMap((folder) =>
    readdirSync(`test/fixtures/${folder}`).map((name) => [
      `${folder}/${name}`,
      readFileSync(`test/fixtures/${folder}/${name}`, 'base64'),
    ]),
  ),
)

const workerd = cloudflareTest(async () => ({
  wrangler: { configPath: './wrangler.toml' },
  miniflare: {
    email: {
      send_email: [
        { name: 'EMAIL', allowed_destination_addresses: ['an@example.com', 'binh@example.com'] },
      ],
    },
    bindings: {
      ESOP_ADMIN_KEY: 'test-admin-key',
      ESOP_SECRET: 'a secret that only the tests use, of a fair length',
      MIGRATIONS: await readD1Migrations('functions/migrations'),
      FIXTURES: fixtures,
    },
  },
}))

// workerd fetches modules one at a time, so packages of many files are bundled first.
const optimizer = {
  enabled: true,
  include: [
    '@cantoo/fontkit',
    '@cantoo/pdf-lib',
    'better-auth',
    'better-auth/api',
    'better-auth/crypto',
    'better-auth/plugins/two-factor',
    'docx',
    'fast-check',
    'hono',
    'hono/accepts',
    'hono/cookie',
    'hono/secure-headers',
    'hucre/xlsx',
    'kysely',
    'zod',
    'zod/mini',
  ],
  rolldownOptions: { external: [/^node:/] },
}

const slow = { testTimeout: 240_000, hookTimeout: 120_000 }

export default defineConfig({
  test: {
    silent: 'passed-only',
    // The default leaves one core free, which on two cores runs one file at a time.
    maxWorkers: '100%',
    // Each Node process that a test starts would otherwise compile its modules afresh.
    env: { NODE_COMPILE_CACHE: resolve('node_modules/.cache/node') },
    globalSetup: ['test/support/scratch.ts'],
    coverage: {
      // Cloudflare documents only instrumented coverage as supported in workerd.
      provider: 'istanbul',
      include: ['shared/**/*.ts', 'functions/**/*.ts'],
      reporter: ['text-summary', 'html'],
    },
    projects: [
      // The code is pure, so its files can share a process.
      { test: { name: 'shared', include: ['test/shared/**/*.test.ts'], isolate: false, ...slow } },
      {
        plugins: [workerd],
        test: {
          name: 'functions',
          include: ['test/functions/**/*.test.ts'],
          // Loading the Worker takes seconds, so files share it, and each gets an empty database.
          isolate: false,
          setupFiles: ['test/support/worker-setup.ts'],
          deps: { optimizer: { ssr: optimizer } },
          // Cached modules are sent to workerd in one message, which outgrows its 32 MiB limit.
          fsModuleCache: false,
          ...slow,
        },
      },
      {
        test: {
          name: 'e2e',
          include: ['test/{e2e,bin}/**/*.test.ts'],
          globalSetup: ['test/support/launch-browser.ts'],
          // The files that one core runs share a server and a browser.
          isolate: false,
          ...slow,
          expect: { poll: { timeout: 20_000 } },
        },
      },
    ],
  },
})
