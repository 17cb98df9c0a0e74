import { timed } from "./measure";
import { PASSWORD } from "./lab";
import type { Portal } from "./portal";

/** Someone signed in with a password, who asks for pages as a browser does. */
export class Visitor {
  private cookie = "";

  private constructor(private readonly url: string) {}

  static async signIn({ url }: Portal, email: string): Promise<Visitor> {
    const visitor = new Visitor(url);
    const first = await visitor.get("/api/auth/csrf");
    visitor.keepCookies(first);
    const { csrfToken } = (await first.json()) as { csrfToken: string };
    const body = new URLSearchParams({ email, password: PASSWORD, csrfToken, json: "true" });
    const headers = { cookie: visitor.cookie, origin: url };
    visitor.keepCookies(await fetch(`${url}/api/auth/callback/credentials`, { method: "POST", body, headers }));
    return visitor;
  }

  async get(path: string): Promise<Response> {
    const response = await fetch(this.url + path, { headers: { cookie: this.cookie }, redirect: "manual" });
    if (response.status !== 200) throw new Error(`${path} answered ${response.status}.`);
    return response;
  }

  async json<Answer>(path: string): Promise<Answer> {
    return (await this.get(path)).json() as Promise<Answer>;
  }

  /** Until the page's last byte. A streamed page answers 200 even if it then fails, so its text is checked too. */
  async secondsFor(path: string, expected: string | RegExp): Promise<number> {
    const { seconds, value: html } = await timed(async () => (await this.get(path)).text());
    if (!(typeof expected === "string" ? html.includes(expected) : expected.test(html)))
      throw new Error(`${path} does not show "${String(expected)}".`);
    return seconds;
  }

  private keepCookies(response: Response): void {
    const pairs = response.headers.getSetCookie().map((cookie) => cookie.split(";")[0]);
    this.cookie = [this.cookie, ...pairs].filter(Boolean).join("; ");
  }
}
