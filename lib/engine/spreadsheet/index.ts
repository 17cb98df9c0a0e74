export { csvStream } from "./csv-stream";
export { type Cell, type Rows, streamOfText } from "./rows";
export { type XlsxSheet, xlsxStream } from "./xlsx-stream";
export { type ZipFile, zipStream } from "./zip-stream";
