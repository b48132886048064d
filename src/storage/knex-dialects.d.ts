// Knex's dialects come without types. Each file that extends one declares what it needs of it.
declare module 'knex/lib/dialects/*' {
  const Dialect: unknown;
  export default Dialect;
}
