import type { ReactElement } from "react";
import { Card, classNames, Icon, TONES } from "@/components/ui";
import type { Step } from "./list-steps";

export function StepsCard({ steps }: { steps: readonly Step[] }): ReactElement {
  return (
    <Card title="Progress" compact className="print:hidden">
      <ol className="text-sm">
        {steps.map(({ name, detail, tone }) => (
          <li key={name} className="group flex gap-3">
            <div className="flex flex-col items-center">
              <Icon
                name={tone === "info" ? "clock" : TONES[tone].icon}
                className={classNames("size-5", tone === "neutral" ? "text-edge" : TONES[tone].text)}
              />
              <span className="my-0.5 w-px grow bg-line group-last:hidden" />
            </div>
            <p className="pb-3 group-last:pb-0">
              <span className="block font-semibold">{name}</span> <span className="text-muted">{detail}</span>
            </p>
          </li>
        ))}
      </ol>
    </Card>
  );
}
