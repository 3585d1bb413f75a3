/** What surrounds a tracker but must never enter a pull: tokens, addresses, files and the mail queue. */
export default `
  CREATE TABLE invitations (
    stream_id uuid NOT NULL,
    id uuid NOT NULL,
    token_hash text NOT NULL UNIQUE,
    role text NOT NULL,
    email text,
    created_by uuid NOT NULL,
    expires_at timestamptz NOT NULL,
    used_by uuid[] NOT NULL DEFAULT '{}',
    PRIMARY KEY (stream_id, id)
  );

  -- The token is not hashed, because each email to the reporter carries their link.
  CREATE TABLE reporters (
    stream_id uuid NOT NULL,
    issue_id uuid NOT NULL,
    token uuid NOT NULL UNIQUE,
    email text,
    PRIMARY KEY (stream_id, issue_id)
  );

  CREATE TABLE attachments (
    stream_id uuid NOT NULL,
    id uuid NOT NULL,
    issue_id uuid NOT NULL,
    type text NOT NULL,
    content bytea NOT NULL,
    PRIMARY KEY (stream_id, id)
  );

  CREATE TABLE letters (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    doc jsonb NOT NULL,
    attempts integer NOT NULL DEFAULT 0,
    send_after timestamptz NOT NULL DEFAULT now()
  );
  CREATE INDEX ON letters (send_after);

  CREATE TABLE unsubscribed (email text PRIMARY KEY);
`
