import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { toast } from "sonner";
import { graphql } from "@/graphql/graphql.ts";
import { useAction } from "@/graphql/use-action.ts";
import { routes } from "@/routes.ts";
import { Button } from "@/ui/button.tsx";
import { Dialog, DialogActions } from "@/ui/dialog.tsx";
import { Field, Input } from "@/ui/field.tsx";
import { Form } from "@/ui/form.tsx";
import { Card } from "@/ui/page.tsx";
import type { ConfiguredProject } from "./settings-values.ts";

const ArchiveProject = graphql(`
  mutation ArchiveProject($id: ID!) { archiveProject(input: { projectId: $id }) { userErrors { message } } }
`);
const UnarchiveProject = graphql(`
  mutation UnarchiveProject($id: ID!) { unarchiveProject(input: { projectId: $id }) { userErrors { message } } }
`);
const DeleteProject = graphql(`
  mutation DeleteProject($id: ID!) { deleteProject(input: { projectId: $id }) { userErrors { message } } }
`);

function DeleteDialog({ project, onClose }: { project: ConfiguredProject; onClose: () => void }): ReactNode {
  const router = useRouter();
  const [typed, setTyped] = useState("");
  const remove = useAction(DeleteProject);

  async function submit(): Promise<void> {
    if (!(await remove.run({ id: project.id }))) return;
    toast.success(`${project.name} was deleted.`);
    router.replace(routes.portfolio());
  }

  return (
    <Dialog
      title={`Delete ${project.name}?`}
      description="Its plan, baselines, reports, alerts and simulations go for everyone. This cannot be undone."
      onClose={onClose}
    >
      <Form onSubmit={submit}>
        <Field label="Type the project's name to confirm">
          <Input autoComplete="off" value={typed} onChange={({ target }) => setTyped(target.value)} />
        </Field>
        <DialogActions>
          <Button
            type="submit"
            variant="danger"
            busy={remove.busy}
            disabled={typed.trim() !== project.name.trim()}
          >
            Delete for good
          </Button>
        </DialogActions>
      </Form>
    </Dialog>
  );
}

function ActionRow({
  title,
  text,
  children,
}: {
  title: string;
  text: string;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="flex items-center gap-4 not-first:border-t px-4 py-3.5">
      <div className="min-w-0 flex-1">
        <h2 className="font-semibold">{title}</h2>
        <p className="text-muted text-xs leading-5">{text}</p>
      </div>
      {children}
    </div>
  );
}

export function ArchiveAndDelete({ project }: { project: ConfiguredProject }): ReactNode {
  const [deleting, setDeleting] = useState(false);
  const archive = useAction(ArchiveProject);
  const unarchive = useAction(UnarchiveProject);
  const toggle = project.archivedAt ? unarchive : archive;
  return (
    <Card flush>
      <ActionRow
        title={project.archivedAt ? "Archived" : "Archive"}
        text="An archived project leaves the portfolio and raises no alerts. It can still be read, and brought back."
      >
        <Button busy={toggle.busy} onClick={() => toggle.run({ id: project.id })}>
          {project.archivedAt ? "Bring back" : "Archive project"}
        </Button>
      </ActionRow>
      <ActionRow title="Delete" text="Removes the project and everything in it, for everyone.">
        <Button variant="danger" onClick={() => setDeleting(true)}>
          Delete project
        </Button>
      </ActionRow>
      {deleting && <DeleteDialog project={project} onClose={() => setDeleting(false)} />}
    </Card>
  );
}
