import { roleIn } from "./accounts/access.ts";
import { builder } from "./graphql/builder.ts";

builder.prismaObject("Project", { fields: (t) => ({ id: t.exposeID("id"), name: t.exposeString("name") }) });
builder.queryField("project", (t) =>
  t.prismaField({
    type: "Project",
    nullable: true,
    args: { id: t.arg.id() },
    resolve: async (query, _root, { id }, context) =>
      (await roleIn(context, id)) && context.db.project.findUnique({ ...query, where: { id } }),
  }),
);
