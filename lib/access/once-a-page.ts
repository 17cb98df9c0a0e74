import type { Actor } from "./actor";

type Answers = Map<string, Promise<unknown>>;

const pages = new WeakMap<Actor, () => Answers>();

/** `answers` must give one map while a page is being rendered, which changes nothing, and a new one at any other time. */
export function rememberFor(actor: Actor, answers: () => Answers): void {
  pages.set(actor, answers);
}

/** Each part of a page opens what it shows for itself. They share one read, and so must not change what it gives. */
export function onceAPage<Value>(actor: Actor, key: readonly unknown[], read: () => Promise<Value>): Promise<Value> {
  const answers = pages.get(actor)?.();
  if (!answers) return read();
  const name = JSON.stringify([actor.id, ...key]);
  if (!answers.has(name)) answers.set(name, read());
  return answers.get(name) as Promise<Value>;
}
