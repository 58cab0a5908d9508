// The `Data` rule in wrangler.toml turns these files into modules.
declare module '*.ttf' {
  const bytes: ArrayBuffer
  export default bytes
}

declare module '*.sql' {
  const text: string
  export default text
}
