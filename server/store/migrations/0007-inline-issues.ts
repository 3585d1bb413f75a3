/**
 * PostgreSQL compresses a row of over 2 kB and moves it to a side table, and a typical issue has 3. This leaves any
 * that fits in a page as it is, which takes more disk and less time.
 */
export default `
  ALTER TABLE issues SET (toast_tuple_target = 8160);
`
