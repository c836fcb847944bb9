import { readdirSync } from "node:fs";
import path from "node:path";

const FOLDER = path.join(import.meta.dirname, "kept");

export function filesOfRelease(version) {
  const folder = path.join(FOLDER, version);
  return {
    version,
    folder,
    database: path.join(folder, "database.zip"),
    openApi: path.join(folder, "openapi.json"),
  };
}

export const keptReleases = () => readdirSync(FOLDER).map(filesOfRelease);
