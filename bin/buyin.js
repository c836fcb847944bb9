#!/usr/bin/env node
import { existsSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";

const home = path.dirname(import.meta.dirname);
const program = path.join(home, "dist", "cli.js");
if (!existsSync(program)) {
  console.error('buyin: not built yet; run "npm run build"');
  process.exit(1);
}

// Set before anything is loaded, because React and Next choose their build on import.
Object.assign(process.env, {
  BUYIN_HOME: home,
  NODE_ENV: process.argv.includes("--dev") ? "development" : "production",
  NEXT_TELEMETRY_DISABLED: "1",
});
await import(pathToFileURL(program).href);
