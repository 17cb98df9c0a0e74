/** Where to send. In the portal's own pages both are left out, and the session cookie signs the requests. */
export interface Portal {
  url?: string;
  token?: string;
  signal?: AbortSignal;
  /** Told when a request has failed and will be tried again. */
  onRetry?(): void;
  /** Gives up sooner than usual. */
  maxRetries?: number;
}

/** The portal said no, or could not be reached. The message is for the sender. */
export class UploadError extends Error {
  constructor(
    message: string,
    /** Undefined when no answer came. */
    readonly status?: number,
  ) {
    super(message);
    this.name = "UploadError";
  }
}

const SESSION_ENDED =
  "Your session has ended. Sign in again in another tab, then send the files again here. The upload goes on from where it stopped.";

/** About a minute and a half in all, which outlasts a restart of the portal or its database. */
const RETRY_SECONDS = [0.25, 0.5, 1, 2, 3, 5, 8, 10, 10, 10, 10, 10, 15, 15];
const ANSWER_TIMEOUT_MS = 180_000;

/** Makes a request that is safe to repeat, and repeats it while the fault is the network's or the server's. */
export async function callPortal<Answer>(
  portal: Portal,
  method: string,
  path: string,
  body?: object | Uint8Array,
  headers: Record<string, string> = {},
): Promise<Answer> {
  const isBytes = body instanceof Uint8Array;
  const request = {
    method,
    body: isBytes ? (body as Uint8Array<ArrayBuffer>) : JSON.stringify(body),
    headers: {
      ...(body && { "content-type": isBytes ? "application/octet-stream" : "application/json" }),
      ...(portal.token && { authorization: `Bearer ${portal.token}` }),
      ...headers,
    },
  };
  for (let attempt = 0; ; attempt++) {
    try {
      return await callOnce<Answer>(portal, path, request);
    } catch (error) {
      portal.signal?.throwIfAborted();
      const seconds = RETRY_SECONDS.slice(0, portal.maxRetries)[attempt];
      if (seconds === undefined || !mayPass(error as UploadError)) throw error;
      portal.onRetry?.();
      await new Promise((resolve) => setTimeout(resolve, seconds * 1000));
    }
  }
}

async function callOnce<Answer>(portal: Portal, path: string, request: RequestInit): Promise<Answer> {
  const timeout = AbortSignal.timeout(ANSWER_TIMEOUT_MS);
  const signal = portal.signal ? AbortSignal.any([portal.signal, timeout]) : timeout;
  let response: Response;
  let text: string;
  try {
    response = await fetch(`${portal.url?.replace(/\/+$/, "") ?? ""}/api/v1${path}`, { ...request, signal });
    text = await response.text();
  } catch {
    throw new UploadError(
      "The portal could not be reached. Send the files again, and an upload that broke off will resume.",
    );
  }
  const answer = parseJson(text);
  if (response.ok && answer) return answer as Answer;
  if (response.status === 401 && !portal.token) throw new UploadError(SESSION_ENDED, response.status);
  const message = answer?.error?.message ?? `The portal gave an unexpected answer (HTTP ${response.status}).`;
  throw new UploadError(message, response.status);
}

function parseJson(text: string): { error?: { message?: string } } | undefined {
  try {
    return JSON.parse(text) as { error?: { message?: string } };
  } catch {
    return undefined;
  }
}

function mayPass({ status }: UploadError): boolean {
  return status === undefined || status === 408 || status === 429 || status >= 500;
}
