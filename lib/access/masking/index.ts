export { MASKED, maskLabel, maskMessage, maskRecord, maskRow, type StoredRecord } from "./mask-record";
export { authorizeOriginals, canDownloadOriginals, isHidden, reveal, viewFor, type Purpose, type View } from "./view";
