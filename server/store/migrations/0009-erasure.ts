export default `
  -- Tells a deleted account from one that a restore has lost. Only the second can be made again.
  CREATE TABLE deleted_accounts (id uuid PRIMARY KEY);
  INSERT INTO deleted_accounts SELECT account_id FROM members EXCEPT SELECT id FROM "user";

  -- A purged tracker used to keep its members' names.
  UPDATE streams SET doc = jsonb_set(doc, '{members}', (
    SELECT coalesce(jsonb_agg(member - 'formerNames' || '{"name": ""}'), '[]')
    FROM jsonb_array_elements(doc->'members') AS member
  )) WHERE doc ? 'purged';

  -- Finds the original of a moved issue, to purge it with its copy.
  CREATE INDEX issues_by_copy ON issues ((doc->'movedTo'->>'issueId')) WHERE doc->'movedTo'->>'issueId' IS NOT NULL;
`
