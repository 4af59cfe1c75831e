import { type ReactNode, useState } from "react";
import { formatInstant } from "@/format/dates.ts";
import { graphql } from "@/graphql/graphql.ts";
import { Loaded } from "@/graphql/loaded.tsx";
import { useAction } from "@/graphql/use-action.ts";
import { useLiveQuery } from "@/graphql/use-live-query.ts";
import { Button } from "@/ui/button.tsx";
import { ConfirmDialog } from "@/ui/dialog.tsx";
import { Field, Input } from "@/ui/field.tsx";
import { Form, type FormValues } from "@/ui/form.tsx";
import { Item } from "@/ui/item.tsx";
import { Card } from "@/ui/page.tsx";
import { SecretDialog } from "@/ui/secret-dialog.tsx";

const ApiTokensQuery = graphql(`
  query ApiTokens {
    viewer { apiTokens(first: 500) { nodes { id name hint createdAt lastUsedAt } } }
  }
`);

const CreateApiToken = graphql(`
  mutation CreateApiToken($name: String!) {
    createApiToken(input: { name: $name }) { secret userErrors { message } }
  }
`);

const RevokeApiToken = graphql(`
  mutation RevokeApiToken($id: ID!) {
    revokeApiToken(input: { apiTokenId: $id }) { userErrors { message } }
  }
`);

export function ApiTokensCard(): ReactNode {
  const query = useLiveQuery({ query: ApiTokensQuery });
  const create = useAction(CreateApiToken);
  const revoke = useAction(RevokeApiToken);
  const [secret, setSecret] = useState<string | null>(null);
  const [revoking, setRevoking] = useState<{ id: string; name: string } | null>(null);

  async function submit({ text, reset }: FormValues): Promise<void> {
    const created = await create.run({ name: text("name") });
    if (!created) return;
    setSecret(created.secret);
    reset();
  }

  return (
    <Card title="API tokens" description="A token lets a program do whatever you can do here." flush>
      <Form onSubmit={submit} className="flex-row items-end gap-2 px-4 pt-1 pb-4">
        <Field label="What the token is for" className="max-w-sm flex-1">
          <Input name="name" placeholder="Timesheet sync" autoComplete="off" required />
        </Field>
        <Button type="submit" busy={create.busy}>
          Create token
        </Button>
      </Form>
      <Loaded query={query}>
        {({ viewer }) => (
          <ul>
            {viewer?.apiTokens.nodes.map(({ id, name, hint, createdAt, lastUsedAt }) => (
              <Item
                key={id}
                title={name}
                detail={`Ends in ${hint} · made ${formatInstant(createdAt)} · ${lastUsedAt ? `last used ${formatInstant(lastUsedAt)}` : "never used"}`}
              >
                <Button size="small" onClick={() => setRevoking({ id, name })}>
                  Revoke
                </Button>
              </Item>
            ))}
          </ul>
        )}
      </Loaded>
      {secret && (
        <SecretDialog
          title="Your new token"
          description="Send it in the header “Authorization: Bearer …”. It will not be shown again."
          secret={secret}
          onClose={() => setSecret(null)}
        />
      )}
      {revoking && (
        <ConfirmDialog
          title={`Revoke ${revoking.name}?`}
          description="Whatever uses this token stops working at once."
          confirmLabel="Revoke token"
          onConfirm={() => revoke.run({ id: revoking.id })}
          onClose={() => setRevoking(null)}
        />
      )}
    </Card>
  );
}
