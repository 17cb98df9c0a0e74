import fs from "node:fs";
import path from "node:path";

export interface DemoSignIn {
  email: string;
  password: string;
  description: string;
}

/** The database holds only hashes, so the generated passwords are kept beside it for later starts to print. */
export function saveDemoSignIns(dataDir: string, signIns: DemoSignIn[]): void {
  fs.mkdirSync(dataDir, { recursive: true, mode: 0o700 });
  fs.writeFileSync(signInsFile(dataDir), JSON.stringify(signIns), { mode: 0o600 });
}

export function readDemoSignIns(dataDir: string): DemoSignIn[] {
  const file = signInsFile(dataDir);
  return fs.existsSync(file) ? (JSON.parse(fs.readFileSync(file, "utf8")) as DemoSignIn[]) : [];
}

export function formatDemoSignIns(signIns: DemoSignIn[]): string {
  if (signIns.length === 0) return "The database was not empty, so no demo data was added.";
  const width = Math.max(...signIns.map(({ email }) => email.length));
  const lines = signIns.map(
    ({ email, password, description }) => `  ${email.padEnd(width)}  ${password}  ${description}`,
  );
  return ["Demo sign-ins:", ...lines].join("\n");
}

function signInsFile(dataDir: string): string {
  return path.join(dataDir, "demo-sign-ins.json");
}
