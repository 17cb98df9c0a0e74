/** "ca-861". */
export function organizationIdOf(state: string, code: string): string {
  return `${state}-${code}`.toLowerCase();
}
