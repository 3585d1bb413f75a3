/**
 * Statistics from before an import say that the new tracker has one row. Every index that leads with its id then
 * looks as good as any other, and PostgreSQL reads the whole tracker to find one issue. With no statistics it goes
 * by how many of an index's columns a query names, which is right at any size. See `eachOf` in ../lookups.ts.
 */
export default `
  ALTER TABLE issues
    ALTER stream_id SET STATISTICS 0, ALTER id SET STATISTICS 0, ALTER number SET STATISTICS 0,
    ALTER version SET STATISTICS 0, ALTER doc SET STATISTICS 0;
  ALTER TABLE receipts
    ALTER stream_id SET STATISTICS 0, ALTER id SET STATISTICS 0, ALTER target_id SET STATISTICS 0,
    ALTER verdict SET STATISTICS 0;
`
