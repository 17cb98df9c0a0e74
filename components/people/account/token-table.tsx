import type { ReactElement } from "react";
import {
  ActionForm,
  type FormActions,
  formatDate,
  formatDateTime,
  SubmitButton,
  Table,
  Tag,
  Td,
  Th,
} from "@/components/ui";
import type { TokenView } from "@/lib/features/people/tokens/list-tokens";

export function TokenTable({
  tokens,
  actions,
}: {
  tokens: readonly TokenView[];
  actions: FormActions<"revokeTokenAction">;
}): ReactElement {
  return (
    <Table
      caption="API tokens"
      head={
        <>
          <Th>Name</Th>
          <Th nowrap>Ends in</Th>
          <Th>Made</Th>
          <Th nowrap>Last used</Th>
          <Th>Expires</Th>
          <Th>
            <span className="sr-only">Actions</span>
          </Th>
        </>
      }
    >
      {tokens.map((token) => (
        <tr key={token.id}>
          <Th scope="row">{token.name}</Th>
          <Td className="font-mono">{token.lastFour}</Td>
          <Td nowrap>{formatDate(token.createdAt)}</Td>
          <Td nowrap>{token.lastUsedAt ? formatDateTime(token.lastUsedAt) : "Never"}</Td>
          <Td nowrap>
            <Expiry at={token.expiresAt} />
          </Td>
          <Td>
            <ActionForm
              action={actions.revokeTokenAction}
              hidden={{ tokenId: token.id }}
              confirm={`Revoke “${token.name}”? Whatever uses it stops working at once.`}
              className="flex flex-wrap justify-end"
            >
              <SubmitButton variant="danger" small aria-label={`Revoke ${token.name}`}>
                Revoke
              </SubmitButton>
            </ActionForm>
          </Td>
        </tr>
      ))}
    </Table>
  );
}

function Expiry({ at }: { at: string | null }): ReactElement {
  if (at && new Date(at) <= new Date()) return <Tag tone="warning">Expired</Tag>;
  return <>{at ? formatDate(at) : "Never"}</>;
}
