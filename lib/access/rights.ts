/** What a member of staff can be given. Every one of them holds "read", since the others are of no use without it. */
export const RIGHTS = ["read", "upload", "certify", "reveal", "manage"] as const;

export type Right = (typeof RIGHTS)[number];

export const RIGHT_LABELS: Record<Right, { label: string; hint: string }> = {
  read: { label: "Read", hint: "Submissions, findings and reports, with identifiers masked." },
  upload: { label: "Upload", hint: "Send files, ask for waivers, and write to the state." },
  certify: { label: "Certify", hint: "Sign a submission, ask for waivers, and write to the state." },
  reveal: { label: "Reveal", hint: "See and download Social Security numbers, protected values and original files." },
  manage: { label: "Manage colleagues", hint: "Invite and remove people, and give them rights of one's own." },
};

export const PRESETS = {
  viewer: { label: "Viewer", rights: ["read"] },
  uploader: { label: "Uploader", rights: ["read", "upload"] },
  analyst: { label: "Analyst", rights: ["read", "upload", "reveal"] },
  certifier: { label: "Certifier", rights: ["read", "certify"] },
  coordinator: { label: "Coordinator", rights: ["read", "upload", "certify", "reveal"] },
  keyholder: { label: "Keyholder", rights: RIGHTS },
} as const satisfies Record<string, { label: string; rights: readonly Right[] }>;

export type Preset = keyof typeof PRESETS;

export const PRESET_NAMES = Object.keys(PRESETS) as Preset[];

/** The preset that is exactly these rights, if there is one. */
export function presetOf(rights: readonly string[]): Preset | undefined {
  const held = RIGHTS.filter((right) => rights.includes(right)).join();
  return PRESET_NAMES.find((name) => PRESETS[name].rights.join() === held);
}

/** "Read, upload, reveal". */
export function describeRights(rights: readonly Right[]): string {
  const words = rights.map((right) => RIGHT_LABELS[right].label.toLowerCase()).join(", ");
  return words.charAt(0).toUpperCase() + words.slice(1);
}
