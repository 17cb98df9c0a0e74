import type { z } from "zod";
import { authorize, notFound, parseInput, type Actor, type Permission } from "@/lib/access";
import { DATA_POLICY } from "./security-headers";
import { authenticateRequest } from "./authenticate-request";
import { errorResponse } from "./error-response";
import { readJson } from "./read-json";

type Schema = z.ZodType | undefined;
type Parsed<Of extends Schema> = Of extends z.ZodType ? z.output<Of> : undefined;

/** All that a route declares. It both checks requests and makes the route's entry in the OpenAPI document. */
export interface RouteSpec<
  Query extends Schema = Schema,
  Body extends Schema = Schema,
  Answer extends Schema = Schema,
> {
  permission: Permission;
  /** "List a submission's findings". */
  summary: string;
  description?: string;
  /** An object of strings, so numbers need `z.coerce`. An empty parameter counts as absent. */
  query?: Query;
  /** A JSON body. */
  body?: Body;
  /** The media type of a body that the handler reads for itself. */
  consumes?: string;
  /** The JSON answer. The compiler checks that the handler gives at least this. */
  response?: Answer;
  /** The media types of a download. */
  produces?: string | readonly string[];
  /** Of a success: 200 by default, or 204 when the handler returns nothing. */
  status?: number;
}

export interface Call<Query extends Schema, Body extends Schema> {
  actor: Actor;
  /** The bracketed parts of the path. */
  params: Record<string, string>;
  query: Parsed<Query>;
  body: Parsed<Body>;
  request: Request;
}

export interface Route {
  (request: Request, context: { params: Promise<unknown> }): Promise<Response>;
  spec: RouteSpec;
}

/** Makes a route handler that takes a bearer token or a session. `handle` returns data to send as JSON, or a response. */
export function route<
  Query extends Schema = undefined,
  Body extends Schema = undefined,
  Answer extends Schema = undefined,
>(
  spec: RouteSpec<Query, Body, Answer>,
  handle: (call: Call<Query, Body>) => Promise<Response | (Answer extends z.ZodType ? z.output<Answer> : unknown)>,
): Route {
  async function respond(request: Request, params: Record<string, string>): Promise<Response> {
    const actor = await authenticateRequest(request);
    authorize(actor, spec.permission);
    if (Object.values(params).some((value) => value.includes("\0"))) throw notFound("address");
    const given = [...new URL(request.url).searchParams].filter(([, value]) => value !== "");
    const query = (spec.query && parseInput(spec.query, Object.fromEntries(given))) as Parsed<Query>;
    const body = (spec.body && parseInput(spec.body, await readJson(request))) as Parsed<Body>;
    const answer = await handle({ actor, params, query, body, request });
    if (answer instanceof Response) return answer;
    return answer === undefined ? new Response(null, { status: 204 }) : Response.json(answer, { status: spec.status });
  }

  async function handler(request: Request, context: { params: Promise<unknown> }): Promise<Response> {
    const params = ((await context.params) ?? {}) as Record<string, string>;
    return withDataHeaders(await respond(request, params).catch(errorResponse));
  }

  return Object.assign(handler, { spec });
}

export function withDataHeaders(response: Response): Response {
  response.headers.set("Cache-Control", "no-store");
  response.headers.set("Content-Security-Policy", DATA_POLICY);
  return response;
}
