import type { ComponentProps, ReactNode } from "react";
import { Select } from "@/ui/field.tsx";

export const ROLE_NAMES = { VIEWER: "Viewer", REPORTER: "Reporter", MANAGER: "Manager" };

export const ROLES_EXPLAINED =
  "Viewers read everything. Reporters also report progress. Managers also plan, decide and invite.";

export function RoleSelect(props: ComponentProps<typeof Select>): ReactNode {
  return (
    <Select {...props}>
      {Object.entries(ROLE_NAMES).map(([role, name]) => (
        <option key={role} value={role}>
          {name}
        </option>
      ))}
    </Select>
  );
}
