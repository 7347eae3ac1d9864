// Prints the path of a Redis server, which it installs if there is none: conda-forge's with micromamba, or else Debian's.
// export GCDJS_REDIS_SERVER=$(node scripts/install-redis.js)
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { repository } from "./packages.js";
import { redisProgram } from "./redis.js";

const prefix = join(repository, "node_modules/.cache/redis");
const installed = join(prefix, "bin/redis-server");

/** Only the path goes to the standard output. */
const run = (program, ...parameters) => spawnSync(program, parameters, { stdio: ["ignore", 2, 2] }).status === 0;

function fromCondaForge() {
  const channel = ["--override-channels", "--channel", "conda-forge"];
  return run("micromamba", "create", "--yes", "--quiet", "--prefix", prefix, ...channel, "redis-server");
}

/** Debian's redis-server package only adds a service, and a link like this one to the program in redis-tools. */
function fromDebian() {
  const apt = [...(process.getuid() === 0 ? [] : ["sudo"]), "apt-get", "--quiet", "--yes"];
  if (!run(...apt, "update") || !run(...apt, "install", "--no-install-recommends", "redis-tools")) return false;
  mkdirSync(join(prefix, "bin"), { recursive: true });
  symlinkSync("/usr/bin/redis-check-rdb", installed);
  return true;
}

if (!redisProgram && !existsSync(installed)) {
  rmSync(prefix, { recursive: true, force: true });
  if (!fromCondaForge() && !fromDebian()) throw new Error("Neither micromamba nor apt could install Redis");
}
console.log(redisProgram ?? installed);
