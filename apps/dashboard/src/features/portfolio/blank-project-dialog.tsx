import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { browserTimeZone } from "@/format/dates.ts";
import { graphql } from "@/graphql/graphql.ts";
import { useAction } from "@/graphql/use-action.ts";
import { routes } from "@/routes.ts";
import { Button } from "@/ui/button.tsx";
import { Dialog, DialogActions } from "@/ui/dialog.tsx";
import { Field, Input } from "@/ui/field.tsx";
import { Form, type FormValues } from "@/ui/form.tsx";
import { Problems } from "@/ui/notice.tsx";

const CreateProject = graphql(`
  mutation CreateProject($input: CreateProjectInput!) {
    createProject(input: $input) { project { id } userErrors { message } }
  }
`);

export function BlankProjectDialog({ onClose }: { onClose: () => void }): ReactNode {
  const router = useRouter();
  const create = useAction(CreateProject, { inlineErrors: true });

  async function submit({ text }: FormValues): Promise<void> {
    const input = { name: text("name"), startDate: text("startDate") || null, timeZone: browserTimeZone() };
    const created = await create.run({ input });
    if (created?.project) router.push(routes.plan(created.project.id));
  }

  return (
    <Dialog title="Blank project" description="You add its tasks next." onClose={onClose}>
      <Form onSubmit={submit}>
        <Field label="Name">
          <Input name="name" required autoComplete="off" />
        </Field>
        <Field label="Start" hint="Leave it empty for the next working day.">
          <Input name="startDate" type="date" />
        </Field>
        <Problems problems={create.userErrors} />
        <DialogActions>
          <Button type="submit" variant="primary" busy={create.busy}>
            Create project
          </Button>
        </DialogActions>
      </Form>
    </Dialog>
  );
}
