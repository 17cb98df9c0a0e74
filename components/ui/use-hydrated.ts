import { useEffect, useState } from "react";

/** False until the page's script runs. A control that only script listens to is disabled till then, or a choice would be lost. */
export function useHydrated(): boolean {
  const [hydrated, setHydrated] = useState(false);
  useEffect(() => setHydrated(true), []);
  return hydrated;
}
