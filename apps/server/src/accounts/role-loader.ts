import type { Database, Role } from "@tautline/database";
import DataLoader from "dataloader";
import type { Actor } from "./actor.ts";

interface RoleQuestion {
  readonly actor: Actor;
  readonly projectId: string;
}

/** For one context, and so for one actor. It answers for any number of projects with one query. */
export type RoleLoader = DataLoader<RoleQuestion, Role | null, string>;

async function findRoles(db: Database, actor: Actor, projectIds: string[]): Promise<Map<string, Role>> {
  if (actor.isAdministrator) {
    const projects = await db.project.findMany({ where: { id: { in: projectIds } }, select: { id: true } });
    return new Map(projects.map(({ id }) => [id, "MANAGER"]));
  }
  const members = await db.member.findMany({
    where: { userId: actor.userId ?? "", projectId: { in: projectIds } },
  });
  return new Map(members.map(({ projectId, role }) => [projectId, role]));
}

export function createRoleLoader(db: Database): RoleLoader {
  return new DataLoader(
    async (questions) => {
      const projectIds = questions.map(({ projectId }) => projectId);
      const roles = await findRoles(db, questions[0].actor, projectIds);
      return projectIds.map((projectId) => roles.get(projectId) ?? null);
    },
    { cacheKeyFn: ({ projectId }) => projectId },
  );
}
