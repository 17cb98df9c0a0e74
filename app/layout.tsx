import type { Metadata } from "next";
import type { ReactElement, ReactNode } from "react";
import { Shell } from "@/components/shell/shell";
import { currentActor } from "@/lib/runtime/http/next";
import "@fontsource-variable/public-sans/wght.css";
import "./globals.css";

export const metadata: Metadata = { title: { default: "Termgate", template: "%s – Termgate" }, icons: "/icon.svg" };

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactElement> {
  return (
    <html lang="en">
      <body className="flex min-h-dvh flex-col">
        <Shell actor={await currentActor()}>{children}</Shell>
      </body>
    </html>
  );
}
