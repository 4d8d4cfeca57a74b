// npm runs this before it packs the repository, as it does for `npm install` of its git URL.

import { execFileSync } from "node:child_process";
import fs from "node:fs";

// It also runs it after installing the tools in a checkout, where a build is not wanted.
const { INIT_CWD = ".", npm_command: command = "" } = process.env;
const isInCheckout = `${fs.realpathSync(INIT_CWD)}/`.startsWith(`${fs.realpathSync(".")}/`);
if (!isInCheckout || ["pack", "publish"].includes(command))
  execFileSync("bash", ["scripts/build"], { stdio: ["ignore", process.stderr, process.stderr] });
