/** Both states keep Pacific time, so a due date ends at midnight there, wherever the server is. */
const pacificDay = new Intl.DateTimeFormat("en-CA", { timeZone: "America/Los_Angeles", dateStyle: "short" });

const DAY_MS = 86_400_000;

/** The day on which a moment falls, as YYYY-MM-DD. */
export function dayAt(moment: Date): string {
  return pacificDay.format(moment);
}

export function today(): string {
  return dayAt(new Date());
}

/** Prisma gives and takes a date column as midnight UTC. */
export function dayOfColumn(column: Date): string {
  return column.toISOString().slice(0, 10);
}

export function columnOfDay(day: string): Date {
  return new Date(`${day}T00:00:00Z`);
}

export function addDays(day: string, days: number): string {
  return dayOfColumn(new Date(columnOfDay(day).getTime() + days * DAY_MS));
}

export function daysBetween(from: string, to: string): number {
  return (columnOfDay(to).getTime() - columnOfDay(from).getTime()) / DAY_MS;
}
