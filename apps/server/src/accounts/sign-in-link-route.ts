import { defineRoute } from "../http/route.ts";
import { redeemSignInLink, SIGN_IN_LINK_PATH } from "./sign-in-links.ts";

defineRoute(SIGN_IN_LINK_PATH, async ({ db, sessions, caller, actor }, url) => {
  const user = await redeemSignInLink(db, url.searchParams.get("token") ?? "");
  if (user) await sessions.start(caller, user.id);
  // Opening a spent link again, in the browser that spent it, should still lead in.
  return { status: 303, headers: { location: user || actor ? "/" : "/sign-in?link=expired" } };
});
