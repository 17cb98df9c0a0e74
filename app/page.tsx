import { redirect } from "next/navigation";
import type { ReactElement } from "react";
import { startPath } from "@/components/shell/navigation";
import { ButtonLink, Card, Section, SeverityTag, TextLink, VerdictTag } from "@/components/ui";
import { currentActor } from "@/lib/runtime/http/next";
import { shippedRules } from "@/lib/states";

const STEPS = [
  { title: "Upload", text: "Drop in the files that your student system exports, one by one or as a ZIP." },
  { title: "Fix", text: "Each finding names the student or section, the value at fault and what to do about it." },
  { title: "Certify", text: "When a version is accepted, certify it and keep the receipt. The state reviews it here." },
];

export default async function LandingPage(): Promise<ReactElement> {
  const actor = await currentActor();
  if (actor) redirect(startPath(actor));
  return (
    <>
      <div className="grid items-center gap-10 py-4 lg:grid-cols-2 lg:py-10">
        <div className="space-y-5">
          <h1 className="text-4xl font-bold tracking-tight text-balance sm:text-5xl">
            Send your term files. See what to fix in seconds.
          </h1>
          <p className="max-w-xl text-lg text-muted">
            Termgate checks every record of a community college’s state report against the data element dictionary, and
            says whether the submission stands.
          </p>
          <div className="flex flex-wrap gap-3">
            <ButtonLink href="/sign-in">Sign in to send files</ButtonLink>
            <ButtonLink href="/check" variant="secondary">
              Check files without sending them
            </ButtonLink>
          </div>
        </div>
        <ExampleFinding />
      </div>
      <Section title="How it works">
        <ol className="grid gap-4 md:grid-cols-3">
          {STEPS.map(({ title, text }, index) => (
            <li key={title} className="grid">
              <Card level={3} title={`${index + 1}. ${title}`} description={text} />
            </li>
          ))}
        </ol>
      </Section>
      <Section
        title="What it takes"
        description={
          <>
            Every layout, code and edit is in the <TextLink href="/dictionary">dictionary</TextLink>.
          </>
        }
      >
        <div className="grid gap-4 md:grid-cols-2">
          {shippedRules.map(({ state, name, collections }) => (
            <Card key={state} level={3} title={name}>
              <dl className="space-y-3 text-sm">
                {collections.map((collection) => (
                  <div key={collection.id}>
                    <dt className="font-semibold">{collection.name}</dt>
                    <dd className="text-muted">{collection.description}</dd>
                  </div>
                ))}
              </dl>
            </Card>
          ))}
        </div>
      </Section>
    </>
  );
}

function ExampleFinding(): ReactElement {
  return (
    <figure className="overflow-hidden rounded-xl border border-line bg-surface shadow-sm">
      <figcaption className="flex items-center justify-between gap-3 border-b border-line px-5 py-3 text-sm text-muted">
        An example of a finding
        <VerdictTag verdict="rejected" />
      </figcaption>
      <div className="space-y-3 p-5">
        <p className="flex flex-wrap items-center gap-2 text-sm text-muted">
          <SeverityTag severity="error" /> U86267SX.DAT, line 17
        </p>
        <p className="font-semibold">Student 0042 (*****0042), ENGL100 section 000123</p>
        <p>The drop date, Aug 23, 2026, is before first census for ENGL100 section 000123, Aug 24, 2026.</p>
        <p className="rounded-md bg-brand-soft px-3 py-2 text-sm">
          <strong>Fix:</strong> Correct the drop date, or leave out an enrollment that ended before census.
        </p>
      </div>
    </figure>
  );
}
