import "./sign-in-link-route.ts";
import "./viewer.ts";
