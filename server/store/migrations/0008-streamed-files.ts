/**
 * PostgreSQL reads a part of an uncompressed value without reading what comes before it, so new files are stored that
 * way. Existing ones stay as they are, because rewriting them could fill the disk during an upgrade.
 * `uploaded_by` is the account whose quota a file counts toward. Older files and reporters' screenshots have none.
 */
export default `
  ALTER TABLE attachments ALTER content SET STORAGE EXTERNAL, ADD uploaded_by uuid;
  CREATE INDEX ON attachments (uploaded_by) WHERE uploaded_by IS NOT NULL;
`
