export interface Sample {
  collection: string;
  reporter: string;
  term: string;
  kind: "clean" | "mistakes";
}

const NAME = /^([a-z]+-[a-z]+)-(\w+)-(\w+)-(clean|mistakes)\.zip$/;

/** "/samples/ca-term-861-267-clean.zip". */
export function samplePath({ collection, reporter, term, kind }: Sample): string {
  return `/samples/${collection}-${reporter}-${term}-${kind}.zip`;
}

export function parseSampleName(name: string): Sample | undefined {
  const [, collection, reporter, term, kind] = NAME.exec(name) ?? [];
  return kind ? { collection, reporter, term, kind: kind as Sample["kind"] } : undefined;
}
