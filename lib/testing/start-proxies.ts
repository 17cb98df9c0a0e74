/** The real programs that stand in front of a deployment, on loopback and with their default settings. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { freePort } from "@/lib/platform/config/free-port";
import { handOver, unprivileged } from "@/lib/platform/db/embedded/account";

function findProgram(name: string) {
  const folders = [...(process.env.PATH ?? "").split(path.delimiter), "/usr/sbin"];
  return folders.map((folder) => path.join(folder, name)).find((file) => fs.existsSync(file));
}

/** Why a test that needs these programs is skipped, or "" if it can run. It also says so on the console. */
export function whyMissing(...names: string[]) {
  const missing = names.filter((name) => !findProgram(name));
  const reason = missing.length > 0 ? `Skipped: ${missing.join(" and ")} must be installed for this test.` : "";
  if (reason) console.warn(reason);
  return reason;
}

async function start(name: string, args: string[], files: Record<string, string>, port: number) {
  // Under /tmp, which an unprivileged account can reach even when TMPDIR is private.
  const folder = fs.mkdtempSync(`/tmp/termgate-${name}-`);
  handOver(folder);
  for (const [file, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, file), text);
  const child = spawn(findProgram(name)!, args, { cwd: folder, stdio: ["ignore", "ignore", "pipe"], ...unprivileged });
  const exited = once(child, "exit");
  let output = "";
  child.stderr.on("data", (text) => (output += text));
  for (;;) {
    const socket = net.connect(port, "127.0.0.1");
    const listening = await once(socket, "connect").catch(() => null);
    socket.destroy();
    if (listening) break;
    if (child.exitCode !== null) throw new Error(`${name} did not start.\n${output}`);
    await sleep(50);
  }
  return async () => {
    // Newer PgBouncers wait for their clients on SIGTERM.
    child.kill(name === "pgbouncer" ? "SIGKILL" : "SIGTERM");
    await exited;
    fs.rmSync(folder, { recursive: true });
  };
}

export async function startPgBouncer(databaseUrl: string) {
  const url = new URL(databaseUrl);
  const port = await freePort();
  const settings = `[databases]
* = host=${url.hostname} port=${url.port}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_file = users.txt
`;
  const files = { "pgbouncer.ini": settings, "users.txt": `"${url.username}" "${url.password}"\n` };
  const stop = await start("pgbouncer", ["pgbouncer.ini"], files, port);
  url.port = String(port);
  return { url: url.href, stop };
}

/** Takes the hosts in turn. By default nginx puts the name of its upstream in Host. */
export async function startNginx(port: number, hostUrls: string[]) {
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((kind) => `${kind}_temp_path ${kind};`);
  const settings = `daemon off; pid nginx.pid; events {}
http {
  access_log off; ${temporary.join(" ")}
  upstream portal { ${hostUrls.map((url) => `server ${new URL(url).host};`).join(" ")} }
  server {
    listen 127.0.0.1:${port};
    location / {
      proxy_pass http://portal;
      proxy_set_header X-Forwarded-For $proxy_add_x_forwarded_for;
      client_max_body_size 64m;
      proxy_request_buffering off;
      proxy_buffering off;
      proxy_http_version 1.1;
    }
  }
}
`;
  return {
    stop: await start("nginx", ["-p", ".", "-c", "nginx.conf", "-e", "stderr"], { "nginx.conf": settings }, port),
  };
}
