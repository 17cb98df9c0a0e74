export { isWithheld, WITHHELD_REASON } from "./district-only";
export { MASKED, maskLabel, maskMessage, maskRecord, maskRow, maskValues, type StoredRecord } from "./mask-record";
export { canSearch, maskedFilter, showsLink } from "./masked-filters";
export {
  canDownloadOriginals,
  canExportRevealed,
  isHidden,
  resultViewFor,
  reveal,
  viewFor,
  type Purpose,
  type ResultView,
  type View,
} from "./view";
