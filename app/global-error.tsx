"use client";

import type { ReactElement } from "react";
import ErrorPage, { type ErrorPageProps } from "./error";
import "./globals.css";

/** Stands in for the root layout when that fails too, as it does while the database is away. */
export default function GlobalError(props: ErrorPageProps): ReactElement {
  return (
    <html lang="en">
      <body>
        <main className="page-width space-y-8 py-16">
          <ErrorPage {...props} />
        </main>
      </body>
    </html>
  );
}
