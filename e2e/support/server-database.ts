import pg from 'pg'
import type { TestServer } from './test-server.ts'

export async function runSql({ databaseUrl }: TestServer, sql: string) {
  const client = new pg.Client(databaseUrl)
  await client.connect()
  return client.query(sql).finally(() => client.end())
}

const forEachTable = (statements: string, condition = 'true') => `DO $$ DECLARE name text; BEGIN
  FOR name IN SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND ${condition} LOOP
    EXECUTE format('${statements}', name);
  END LOOP; END $$`

/** Copies every table. Returns the function that puts them all back as they were. */
export async function backUp(server: TestServer) {
  await runSql(server, `CREATE SCHEMA backup; ${forEachTable('CREATE TABLE backup.%1$I AS TABLE %1$I')}`)
  const refill = forEachTable('DELETE FROM %1$I; INSERT INTO %1$I OVERRIDING SYSTEM VALUE TABLE backup.%1$I')
  // As a replica it checks no foreign keys, so the tables can go in any order.
  return () => runSql(server, `SET session_replication_role = replica; ${refill}`)
}

/** Leaves a running server with no data but its own. */
export const forgetUsers = (server: TestServer) =>
  runSql(
    server,
    `DROP SCHEMA IF EXISTS backup CASCADE; SET session_replication_role = replica;
     ${forEachTable('DELETE FROM %I', `tablename NOT IN ('migrations', 'secrets')`)}`,
  )

/** The server comes back as on its first day, with no accounts. */
export async function emptyServer(server: TestServer) {
  await server.stop()
  await runSql(server, 'DROP SCHEMA public CASCADE; CREATE SCHEMA public')
  await server.start()
}
