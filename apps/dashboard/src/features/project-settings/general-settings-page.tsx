"use client";

import type { ReactNode } from "react";
import { Loaded } from "@/graphql/loaded.tsx";
import { useLiveQuery } from "@/graphql/use-live-query.ts";
import { useProject } from "@/shell/project-context.ts";
import { SettingsPage } from "@/shell/settings-page.tsx";
import { ArchiveAndDelete } from "./archive-and-delete.tsx";
import { SettingsForm } from "./settings-form.tsx";
import { SettingsQuery } from "./settings-values.ts";

export function GeneralSettingsPage(): ReactNode {
  const { id, isManager } = useProject();
  const query = useLiveQuery({ query: SettingsQuery, variables: { id }, projectId: id });
  return (
    <SettingsPage title="Settings">
      <Loaded query={query}>
        {({ project }) =>
          project && (
            <>
              <SettingsForm project={project} />
              {isManager && <ArchiveAndDelete project={project} />}
            </>
          )
        }
      </Loaded>
    </SettingsPage>
  );
}
