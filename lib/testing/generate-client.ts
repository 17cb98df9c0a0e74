import { generatePrismaClient } from "@/bin/build/prisma-client";
import { generateShippedRules } from "@/bin/build/shipped-rules";
import { projectRoot } from "@/lib/platform/config/project-root";

export default async function generateClient(): Promise<void> {
  await generatePrismaClient(projectRoot());
  await generateShippedRules(projectRoot());
}
