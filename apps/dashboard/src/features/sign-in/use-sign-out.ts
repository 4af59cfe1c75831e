import { graphql } from "@/graphql/graphql.ts";
import { useAction } from "@/graphql/use-action.ts";
import { routes } from "@/routes.ts";

const SignOut = graphql(`
  mutation SignOut($everywhere: Boolean!) {
    signOut(input: { everywhere: $everywhere }) { userErrors { message } }
  }
`);

export function useSignOut({ everywhere }: { everywhere: boolean }): () => Promise<void> {
  const { run } = useAction(SignOut, { refresh: false });
  return async () => {
    if (await run({ everywhere })) location.assign(routes.signIn());
  };
}
