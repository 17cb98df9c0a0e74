import { z } from "zod";
import { PERMISSIONS } from "@/lib/access/permissions";
import manifest from "@/package.json";
import { errorSchema } from "./error-response";
import type { Route, RouteSpec } from "./route";

const METHODS = ["GET", "POST", "PUT", "PATCH", "DELETE"] as const;

type Json = Record<string, unknown>;

/** Route modules by their file's path below /api/v1, such as "./submissions/[id]/route.ts". */
export type RouteModules = Record<string, Partial<Record<(typeof METHODS)[number], Route>>>;

/** The OpenAPI document, made from the schemas with which the routes check their requests. */
export function openApiDocument(modules: RouteModules): Json {
  const paths = Object.entries(modules).map(([file, module]) => {
    const path = file.replace(/^\.|\/route\.ts$/g, "").replace(/\[(\w+)]/g, "{$1}");
    const operations = METHODS.flatMap((method) => {
      if (!module[method]) return [];
      if (!module[method].spec) throw new Error(`${method} ${path} was not made with route().`);
      return [[method.toLowerCase(), operationOf(method, path, module[method].spec)]];
    });
    return [path, Object.fromEntries(operations)];
  });
  return {
    openapi: "3.1.0",
    info: { title: "Termgate API", version: manifest.version, description: manifest.description },
    servers: [{ url: "/api/v1" }],
    security: [{ token: [] }],
    paths: Object.fromEntries(paths),
    components: {
      securitySchemes: { token: { type: "http", scheme: "bearer" } },
      responses: {
        Refusal: { description: "The request was not carried out.", content: jsonContent(errorSchema, "output") },
      },
    },
  };
}

function operationOf(method: string, path: string, spec: RouteSpec): Json {
  const { roles, orGiven } = PERMISSIONS[spec.permission];
  const who = `For: ${roles.join(", ")}${orGiven ? ", and others who have been given the permission" : ""}.`;
  const words = path.split(/\W+/).filter(Boolean);
  const body = spec.body ? jsonContent(spec.body, "input") : spec.consumes && { [spec.consumes]: {} };
  const content = spec.response
    ? jsonContent(spec.response, "output")
    : spec.produces && Object.fromEntries([spec.produces].flat().map((type) => [type, {}]));
  return {
    operationId: method.toLowerCase() + words.map((word) => word[0].toUpperCase() + word.slice(1)).join(""),
    tags: [words[0]],
    summary: spec.summary,
    description: [spec.description, who].filter(Boolean).join(" "),
    parameters: [...pathParameters(path), ...(spec.query ? queryParameters(spec.query) : [])],
    requestBody: body && { required: true, content: body },
    responses: {
      [spec.status ?? (content ? 200 : 204)]: { description: "Done.", content },
      default: { $ref: "#/components/responses/Refusal" },
    },
  };
}

function pathParameters(path: string): Json[] {
  return [...path.matchAll(/{(\w+)}/g)].map(([, name]) => ({
    name,
    in: "path",
    required: true,
    schema: { type: "string" },
  }));
}

function queryParameters(query: z.ZodType): Json[] {
  const { properties = {}, required = [] } = jsonSchemaOf(query, "input");
  return Object.entries(properties).map(([name, property]) => {
    const { description, ...schema } = property as Json;
    return { name, in: "query", required: required.includes(name), description, schema };
  });
}

function jsonContent(schema: z.ZodType, io: "input" | "output"): Json {
  return { "application/json": { schema: jsonSchemaOf(schema, io) } };
}

function jsonSchemaOf(schema: z.ZodType, io: "input" | "output"): z.core.JSONSchema.BaseSchema {
  const { $schema, ...json } = z.toJSONSchema(schema, {
    io,
    // Answers may gain fields, so a client must not be told that there are no others.
    override: ({ jsonSchema }) => {
      if (io === "output" && jsonSchema.additionalProperties === false) delete jsonSchema.additionalProperties;
    },
  });
  return json;
}
