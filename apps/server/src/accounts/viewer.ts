import type { User } from "@tautline/database";
import { builder } from "../graphql/builder.ts";
import { emailOf } from "./user-type.ts";

export const ViewerType = builder.objectRef<User>("Viewer");

ViewerType.implement({
  description: "Your own account.",
  fields: (t) => ({
    id: t.exposeID("id", { description: "The same as the `User`'s." }),
    name: t.exposeString("name", { description: "What others see beside your actions." }),
    email: t.string({ nullable: true, description: "Null until you set one.", resolve: emailOf }),
    isAdministrator: t.exposeBoolean("isAdministrator", {
      description: "Whether you manage every project and every account.",
    }),
    hasPassword: t.boolean({
      description: "False for an account that has only ever been entered by a link.",
      resolve: async ({ id }, _args, { db }) => (await db.credential.count({ where: { userId: id } })) > 0,
    }),
  }),
});

builder.queryField("viewer", (t) =>
  t.field({
    type: ViewerType,
    nullable: true,
    description: "Your own account. Null when signed out, and for TAUTLINE_ADMIN_TOKEN, which has none.",
    resolve: (_root, _args, { db, actor }) =>
      actor?.userId ? db.user.findUnique({ where: { id: actor.userId } }) : null,
  }),
);
