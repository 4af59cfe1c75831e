import type { Database, Project } from "@tautline/database";
import { DEFAULT_SETTINGS, type Settings } from "@tautline/engine";
import { batched } from "../common/batched.ts";
import { fromJson } from "../common/json.ts";
import { notFound } from "../graphql/errors.ts";

const findProject = batched<Project>(async (db, ids) => {
  const projects = await db.project.findMany({ where: { id: { in: ids } } });
  return projects.map((project) => [project.id, project]);
});

export async function loadProject(db: Database, id: string): Promise<Project> {
  const project = await findProject(db, id);
  if (!project) throw notFound("project");
  return project;
}

/** A setting that was added after the project was stored takes its default. */
export function settingsOf({ settings }: Project): Settings {
  return { ...DEFAULT_SETTINGS, ...fromJson<Settings>(settings) };
}
