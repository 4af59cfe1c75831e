import { createYoga, type YogaServerInstance } from "graphql-yoga";
import type { Services } from "../services.ts";
import type { Context } from "./context.ts";
import { maskError } from "./mask-error.ts";
import { schema } from "./schema.ts";

/** Each transport makes the context, and both run their operations through the same plugins. */
export type Yoga = YogaServerInstance<Context, object>;

export const GRAPHQL_PATH = "/graphql";

export function createGraphqlServer({ log }: Services): Yoga {
  return createYoga<Context>({
    schema,
    graphqlEndpoint: GRAPHQL_PATH,
    cors: false,
    multipart: false,
    landingPage: false,
    graphiql: false,
    logging: false,
    maskedErrors: { maskError: (error) => maskError(error, log) },
  });
}
