/**
 * Statistics from before an import say that the new tracker has one row, so PostgreSQL would read all of it to find
 * one issue. These tables get none, and their queries are written to need none (../lookups.ts). Receipts are found
 * by their target alone, which leaves no other index to choose.
 */
export default `
  ALTER TABLE issues
    ALTER stream_id SET STATISTICS 0, ALTER id SET STATISTICS 0, ALTER number SET STATISTICS 0,
    ALTER version SET STATISTICS 0, ALTER doc SET STATISTICS 0;
  ALTER TABLE receipts
    ALTER stream_id SET STATISTICS 0, ALTER id SET STATISTICS 0, ALTER target_id SET STATISTICS 0,
    ALTER verdict SET STATISTICS 0;

  DROP INDEX receipts_stream_id_target_id_idx;
  CREATE INDEX ON receipts (target_id);
`
