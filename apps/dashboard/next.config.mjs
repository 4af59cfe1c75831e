import { PHASE_DEVELOPMENT_SERVER } from "next/constants.js";

const SERVER_URL = process.env.TAUTLINE_SERVER_URL ?? "http://127.0.0.1:4000";
const SERVER_PATHS = ["/graphql", "/exports/:path*"];

/** A build is static files that the server serves. In development, Next passes the API's paths on to it. */
export default function configure(phase) {
  const shared = {
    // The `typecheck` script does this, so that a build stays quick.
    typescript: { ignoreBuildErrors: true },
    // Left on, `next dev` writes files of its own into the source tree.
    agentRules: false,
    experimental: { agentUpgrade: false, optimizePackageImports: ["radix-ui"] },
    devIndicators: false,
  };
  if (phase !== PHASE_DEVELOPMENT_SERVER) return { ...shared, output: "export" };
  return {
    ...shared,
    allowedDevOrigins: ["127.0.0.1"],
    rewrites: () => SERVER_PATHS.map((source) => ({ source, destination: SERVER_URL + source })),
  };
}
