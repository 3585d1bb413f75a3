/** The job queue takes the place of the mail queue, and the letters that were waiting move into it. */
export default `
  CREATE TABLE jobs (
    kind text NOT NULL,
    key text NOT NULL,
    payload jsonb,
    attempts integer NOT NULL DEFAULT 0,
    -- While the job runs, this is when its lease ends.
    run_after timestamptz NOT NULL DEFAULT now(),
    lease uuid,
    -- More work has come in since the job was last started, so finishing does not remove it.
    run_again boolean NOT NULL DEFAULT false,
    PRIMARY KEY (kind, key)
  );
  CREATE INDEX ON jobs (kind, run_after);

  INSERT INTO jobs (kind, key, payload, attempts, run_after)
  SELECT 'send-email', gen_random_uuid(), doc, attempts, send_after FROM letters;
  DROP TABLE letters;

  -- The readers of the change log that are turned on.
  CREATE TABLE log_readers (
    name text PRIMARY KEY,
    seen_at timestamptz NOT NULL DEFAULT now()
  );

  -- How far a reader has read a tracker's log. The first change after the reader was turned on makes the row.
  CREATE TABLE log_cursors (
    stream_id uuid NOT NULL,
    reader text NOT NULL,
    version bigint NOT NULL,
    -- Changes up to this version came from a backup, and the reader has probably seen them before.
    restored_version bigint NOT NULL DEFAULT 0,
    PRIMARY KEY (stream_id, reader)
  );
`
