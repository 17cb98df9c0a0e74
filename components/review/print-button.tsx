"use client";

import type { ReactElement } from "react";
import { Button } from "@/components/ui/button";

export function PrintButton(): ReactElement {
  return (
    <Button variant="secondary" className="print:hidden" onClick={() => window.print()}>
      Print
    </Button>
  );
}
