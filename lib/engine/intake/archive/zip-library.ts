import { configure } from "@zip.js/zip.js/lib/zip-core-custom.js";
import { CHUNK_BYTES } from "../byte-stream";

// This build uses the platform's own compression streams. By default the library runs two streams at a time, and
// a stream that waits for a slow reader would hold up every other upload and download.
configure({ useWebWorkers: false, maxWorkers: Number.MAX_SAFE_INTEGER, chunkSize: CHUNK_BYTES / 16 });

export { Reader, ZipReader, ZipWriter, type FileEntry } from "@zip.js/zip.js/lib/zip-core-custom.js";
