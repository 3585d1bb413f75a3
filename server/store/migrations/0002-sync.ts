/** Only keys and sync bookkeeping are columns, and a stream's rows all lead with its id, so streams can be sharded. */
export default `
  -- A tracker, or what is private to an account. A push locks this row until it commits.
  CREATE TABLE streams (
    id uuid PRIMARY KEY,
    version bigint NOT NULL,
    token uuid NOT NULL,
    doc_version bigint NOT NULL,
    doc jsonb NOT NULL
  );

  -- Every head that a stream has had, to tell a cursor that is behind from one of another history.
  CREATE TABLE heads (
    stream_id uuid NOT NULL,
    version bigint NOT NULL,
    token uuid NOT NULL,
    PRIMARY KEY (stream_id, version)
  );

  -- An index of the members in each stream's document, former ones included.
  CREATE TABLE members (
    stream_id uuid NOT NULL,
    account_id uuid NOT NULL,
    is_current boolean NOT NULL,
    PRIMARY KEY (stream_id, account_id)
  );
  CREATE INDEX ON members (account_id);

  CREATE TABLE issues (
    stream_id uuid NOT NULL,
    id uuid NOT NULL,
    number bigint NOT NULL,
    version bigint NOT NULL,
    size integer NOT NULL,
    doc jsonb NOT NULL,
    PRIMARY KEY (stream_id, id),
    UNIQUE (stream_id, number)
  );
  CREATE INDEX ON issues (stream_id, version);

  CREATE TABLE receipts (
    stream_id uuid NOT NULL,
    id uuid NOT NULL,
    target_id uuid NOT NULL,
    actor_id text NOT NULL,
    verdict jsonb NOT NULL,
    PRIMARY KEY (stream_id, id)
  );
  CREATE INDEX ON receipts (stream_id, target_id);
`
