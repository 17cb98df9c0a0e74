import { generatePrismaClient } from "@/bin/build/prisma-client";
import { projectRoot } from "@/lib/platform/config/project-root";

export default function generateClient(): Promise<void> {
  return generatePrismaClient(projectRoot());
}
