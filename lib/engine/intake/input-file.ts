import type { InputFile } from "./types";

export function fileOfBytes(name: string, bytes: Uint8Array): InputFile {
  return { name, size: bytes.length, read: async (offset, length) => bytes.subarray(offset, offset + length) };
}

export function fileOfBlob(file: Blob & { name: string }): InputFile {
  return {
    name: file.name,
    size: file.size,
    read: async (offset, length) => new Uint8Array(await file.slice(offset, offset + length).arrayBuffer()),
  };
}
