import { shippedDocuments } from "..";

/** The rules of release 0.1.0, whose results did not store theirs. */
export const releasedDocuments = shippedDocuments;
