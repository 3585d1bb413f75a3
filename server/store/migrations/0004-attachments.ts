/** Two issues can list one file, as after a move there and back. Each has a copy, which is purged with it. */
export default `
  ALTER TABLE attachments DROP CONSTRAINT attachments_pkey, ADD PRIMARY KEY (stream_id, issue_id, id);
  CREATE INDEX ON attachments (stream_id, id);
`
