export default `
  -- Tells a deleted account from one that a restore has lost. Only the second can be made again.
  CREATE TABLE deleted_accounts (id uuid PRIMARY KEY);
  INSERT INTO deleted_accounts
  SELECT (member->>'id')::uuid FROM streams, jsonb_array_elements(doc->'members') AS member
  WHERE member->>'name' = 'Deleted account' EXCEPT SELECT id FROM "user";

  -- A deleted account used to leave its name among its former names.
  UPDATE streams SET doc = jsonb_set(doc, '{members}', (
    SELECT jsonb_agg(CASE WHEN deleted.id IS NULL THEN member ELSE member - 'formerNames' END ORDER BY place)
    FROM jsonb_array_elements(doc->'members') WITH ORDINALITY AS listed (member, place)
    LEFT JOIN deleted_accounts AS deleted ON deleted.id = (member->>'id')::uuid
  )) WHERE doc @> '{"members": [{"name": "Deleted account"}]}';

  -- The receipts of a purged report used to keep its reporter's name.
  UPDATE receipts SET actor_id = '*' WHERE starts_with(actor_id, 'name:') AND NOT EXISTS (
    SELECT FROM issues WHERE issues.stream_id = receipts.stream_id AND issues.id = target_id AND NOT doc ? 'purged');

  -- A purged tracker used to keep its members' names.
  UPDATE streams SET doc = jsonb_set(doc, '{members}', (
    SELECT coalesce(jsonb_agg(member - 'formerNames' || '{"name": ""}'), '[]')
    FROM jsonb_array_elements(doc->'members') AS member
  )) WHERE doc ? 'purged';

  -- Finds the original of a moved issue, to purge it with its copy.
  CREATE INDEX issues_by_copy ON issues ((doc->'movedTo'->>'issueId')) WHERE doc->'movedTo'->>'issueId' IS NOT NULL;
`
