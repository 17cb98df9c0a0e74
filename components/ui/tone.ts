import type { IconName } from "./icon";

export type Tone = "neutral" | "info" | "success" | "warning" | "danger";

export const TONES: Record<Tone, { text: string; fill: string; border: string; icon: IconName }> = {
  neutral: { text: "text-muted", fill: "bg-neutral-soft", border: "border-edge", icon: "dash" },
  info: { text: "text-brand", fill: "bg-brand-soft", border: "border-brand", icon: "info" },
  success: { text: "text-success", fill: "bg-success-soft", border: "border-success", icon: "check" },
  warning: { text: "text-warning", fill: "bg-warning-soft", border: "border-warning", icon: "warning" },
  danger: { text: "text-danger", fill: "bg-danger-soft", border: "border-danger", icon: "cross" },
};
