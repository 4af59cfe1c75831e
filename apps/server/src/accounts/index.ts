import "./api-tokens/schema.ts";
import "./invitations/schema.ts";
import "./members/schema.ts";
import "./sign-in-link-route.ts";
import "./users/schema.ts";
import "./viewer/schema.ts";
