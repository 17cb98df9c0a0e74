/** A Prisma filter for text that holds `part`, in any case. Prisma would read % and _ in it as wildcards. */
export function contains(part: string): { contains: string; mode: "insensitive" } {
  return { contains: part.replace(/[\\%_]/g, "\\$&"), mode: "insensitive" };
}
