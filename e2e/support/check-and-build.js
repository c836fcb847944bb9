// What comes before the tests, in two lanes, because each step uses little more than one processor.
import { spawn } from "node:child_process";
import { once } from "node:events";

const LANES = [
  ["node bin/prepare.js", "tsc"],
  ["node e2e/support/install-browser.js", "prettier --check --cache .", "eslint ."],
];

async function runLane(commands) {
  for (const command of commands) {
    const [exitCode] = await once(spawn(command, { shell: true, stdio: "inherit" }), "exit");
    if (exitCode === 0) continue;
    console.error(`Failed: ${command}`);
    process.exitCode = 1;
    return;
  }
}

await Promise.all(LANES.map(runLane));
