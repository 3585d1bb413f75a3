/**
 * The change log, and what healing needs beside it. A record that an older Cairn wrote last has null in the new
 * columns until its next change.
 */
export default `
  -- One row for each operation that was applied, and for each record that healing changed.
  CREATE TABLE changes (
    stream_id uuid NOT NULL,
    version bigint NOT NULL,
    operation_id uuid,
    name text NOT NULL,
    target_id uuid NOT NULL,
    actor_id text NOT NULL,
    actor_name text,
    actor_standing text,
    at bigint NOT NULL,
    args jsonb,
    effects jsonb,
    is_repeat boolean NOT NULL,
    -- A transaction's last row for a record has the version that it had before, the delta from there, and its digest.
    from_version bigint,
    delta text,
    digest text,
    logged_at timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (stream_id, version)
  );
  CREATE INDEX ON changes (target_id, version);
  ALTER TABLE changes
    ALTER stream_id SET STATISTICS 0, ALTER version SET STATISTICS 0, ALTER target_id SET STATISTICS 0,
    ALTER args SET STATISTICS 0, ALTER delta SET STATISTICS 0;

  ALTER TABLE streams ADD operation_ids uuid[], ADD digest text, ADD size integer;
  ALTER TABLE issues ADD operation_ids uuid[], ADD digest text;
  ALTER TABLE issues ALTER operation_ids SET STATISTICS 0, ALTER digest SET STATISTICS 0;

  -- Issues that came back after a restore to find their number taken.
  CREATE TABLE renumberings (
    stream_id uuid NOT NULL,
    issue_id uuid NOT NULL,
    former_number bigint NOT NULL,
    at bigint NOT NULL,
    PRIMARY KEY (stream_id, issue_id)
  );
`
