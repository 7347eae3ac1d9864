import semver from "semver";

const range = new semver.Range("^1.2.0");

export const input = ["1.3.0", "2.0.0"];
export const job = (versions) => versions.map((version) => [semver.satisfies(version, range), semver.parse(version)]);
export const show = (rows) => rows.map(([fits, version]) => [fits, version.compare("1.5.0")]);
