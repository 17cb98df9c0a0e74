import type { ReactElement } from "react";
import {
  ActionForm,
  Card,
  type FormActions,
  formatDate,
  SelectField,
  SubmitButton,
  Table,
  Td,
  TextField,
  Th,
} from "@/components/ui";
import type { WindowSetUp } from "@/lib/features/review/get-window-set-up";

export function ExtensionsCard({
  setUp: { window, reporters },
  actions,
}: {
  setUp: WindowSetUp;
  actions: FormActions<"giveExtension" | "removeExtension">;
}): ReactElement {
  const windowId = window.id;
  const extended = reporters.filter(({ extendedTo }) => extendedTo);
  const options = reporters.map(({ id, name, code }) => ({ value: id, label: `${name} (${code})` }));
  return (
    <Card
      title="Extensions"
      description="An extension moves one college’s due date, and lets it upload and certify until then even if the window is closed. A district that sends its colleges’ files needs its own, which covers them all."
    >
      {extended.length > 0 && (
        <Table
          caption="Extensions"
          head={
            <>
              <Th>College or district</Th>
              <Th>Until the end of</Th>
              <Th>Undo</Th>
            </>
          }
        >
          {extended.map(({ id, name, extendedTo }) => (
            <tr key={id}>
              <Th scope="row">{name}</Th>
              <Td nowrap>{formatDate(extendedTo!)}</Td>
              <Td>
                <ActionForm action={actions.removeExtension} hidden={{ windowId, organizationId: id }} className="">
                  <SubmitButton small variant="secondary" aria-label={`Remove the extension of ${name}`}>
                    Remove
                  </SubmitButton>
                </ActionForm>
              </Td>
            </tr>
          ))}
        </Table>
      )}
      <ActionForm action={actions.giveExtension} hidden={{ windowId }} resetOnSuccess>
        <div className="grid max-w-3xl items-end gap-4 sm:grid-cols-[2fr_1fr]">
          <SelectField
            name="organizationId"
            label="College or district"
            options={[{ value: "", label: "Choose one" }, ...options]}
          />
          <TextField name="extendedTo" type="date" label="Last day" />
        </div>
        <SubmitButton variant="secondary">Give extension</SubmitButton>
      </ActionForm>
    </Card>
  );
}
