import { z } from "zod";
import { route } from "@/lib/runtime/http/route";
import { CHECKSUM_HEADER } from "@/lib/features/uploads/protocol";
import { storeChunk } from "@/lib/features/uploads/store-chunk";

export const PUT = route(
  {
    permission: "upload:create",
    summary: "Send one chunk of an upload",
    description: `Positions count from 0. The header \`${CHECKSUM_HEADER}\` carries the chunk's SHA-256 in hex.`,
    consumes: "application/octet-stream",
    response: z.object({ position: z.int(), sha256: z.string() }),
  },
  ({ actor, params, request }) =>
    storeChunk(actor, {
      uploadId: params.id,
      position: Number(params.position),
      sha256: request.headers.get(CHECKSUM_HEADER),
      body: (request.body ?? []) as AsyncIterable<Uint8Array>,
    }),
);
