import { NextRequest } from "next/server";
import { createElement } from "react";
import { prerender } from "react-dom/static";
import type { FormState } from "@/lib/shared/form-state";
import type { Rule } from "./access-table";
import { currentRequest } from "./current-request";
import type { EntryPoint } from "./entry-points";
import type { Caller, World } from "./world";

type Values = Record<string, unknown>;

/** A page's or an action's outcome is given as the status that a route would answer. */
export interface Answer {
  status: number;
  text: string;
}

/** Calls a page, route or action as one caller, by session or else by token. Pages run without their layouts. */
export async function knock(
  world: World,
  name: string,
  entry: EntryPoint,
  rule: Rule,
  caller: Caller,
  byToken = false,
): Promise<Answer> {
  const [kind, path] = name.split(" ");
  const given = (typeof rule.input === "function" ? await rule.input(world) : rule.input) ?? {};
  const ids = { ...world.ids, ...world.submissions[rule.about ?? "college"] };
  const person = caller === "signedOut" ? undefined : world.people[caller];
  const credentials = person && (byToken ? { authorization: `Bearer ${person.token}` } : { cookie: person.cookie });
  currentRequest.headers = new Headers({ "sec-fetch-site": "same-origin", ...rule.headers, ...credentials } as Record<
    string,
    string
  >);

  try {
    if (kind === "action") return answerOfState(await entry({}, formOf({ ...ids, ...given })));
    const params = paramsOf(path, { id: idFor(path, ids), record: "SB", ordinal: 1, ...ids, ...given });
    const rest = Object.fromEntries(Object.entries(given).filter(([key]) => !(key in params)));
    if (kind === "page") return await render(entry, params, rest);
    const request = new NextRequest(
      `http://localhost${path}?${new URLSearchParams(kind === "GET" ? (rest as never) : {})}`,
      {
        method: kind,
        headers: currentRequest.headers,
        body: kind === "GET" ? undefined : (rule.body ?? JSON.stringify({ ...ids, ...rest })),
      },
    );
    const response: Response = await entry(request, { params: Promise.resolve(params) });
    return { status: response.status, text: await response.text() };
  } catch (error) {
    const { digest = "" } = error as { digest?: string };
    if (digest.endsWith(";404")) return { status: 404, text: "" };
    if (digest.startsWith("NEXT_REDIRECT")) return { status: digest.includes(";/sign-in") ? 401 : 200, text: digest };
    throw error;
  }
}

/** What `[id]` stands for, by the segment before it. */
function idFor(path: string, ids: Values) {
  const thing = /(\w+?)s?\/\[id]/.exec(path)?.[1];
  return ids[thing === "people" || thing === "colleague" ? "personId" : `${thing}Id`];
}

function paramsOf(path: string, values: Values) {
  const names = [...path.matchAll(/\[\.*(\w+)]/g)].map(([, name]) => name);
  return Object.fromEntries(
    names.map((name) => [name, Array.isArray(values[name]) ? values[name] : String(values[name])]),
  );
}

async function render(page: EntryPoint, params: Values, query: Values) {
  let failure: unknown;
  const props = { params: Promise.resolve(params), searchParams: Promise.resolve(query) };
  const { prelude } = await prerender(createElement(page, props), { onError: (error) => void (failure ??= error) });
  if (failure) throw failure;
  return { status: 200, text: await new Response(prelude).text() };
}

function formOf(values: Values) {
  const form = new FormData();
  for (const [name, value] of Object.entries(values)) {
    for (const item of [value].flat()) form.append(Array.isArray(value) ? `${name}[]` : name, String(item));
  }
  return form;
}

const STATUS_OF_MESSAGE = [
  [/session has ended/, 401],
  [/do not have permission/, 403],
  [/was not found/, 404],
  [/on our side/, 500],
  [/./, 400],
] as const;

function answerOfState({ error, fieldErrors = {} }: FormState): Answer {
  const text = error ?? Object.values(fieldErrors).join(" ");
  return { status: STATUS_OF_MESSAGE.find(([pattern]) => pattern.test(text))?.[1] ?? 200, text };
}
