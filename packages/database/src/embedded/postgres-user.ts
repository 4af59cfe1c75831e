import { execFileSync, spawnSync } from "node:child_process";
import { chownSync } from "node:fs";

/** Who Postgres runs as. Empty for the present user. */
export interface PostgresUser {
  readonly uid?: number;
  readonly gid?: number;
}

/** Postgres refuses to run as root, so root runs it as `nobody`. */
export function choosePostgresUser(): PostgresUser {
  if (process.getuid?.() !== 0) return {};
  const idOfNobody = (flag: string): number =>
    Number(execFileSync("id", [flag, "nobody"], { encoding: "utf8" }));
  return { uid: idOfNobody("-u"), gid: idOfNobody("-g") };
}

export function giveTo({ uid, gid }: PostgresUser, path: string): void {
  if (uid !== undefined && gid !== undefined) chownSync(path, uid, gid);
}

/** Whether the user can enter a folder, or run a file. */
export function canReach(user: PostgresUser, path: string): boolean {
  return user.uid === undefined || spawnSync("test", ["-x", path], { ...user, cwd: "/" }).status === 0;
}
