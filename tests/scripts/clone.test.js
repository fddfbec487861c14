import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { devNull, tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";

test("a clone made with core.autocrlf=true has the same bytes in scripts, sources and samples", (t) => {
  const root = mkdtempSync(join(tmpdir(), "minflow-"));
  t.after(() => rmSync(root, { recursive: true }));
  const env = { PATH: process.env.PATH, HOME: root, GIT_CONFIG_SYSTEM: devNull };
  const git = (...words) => execFileSync("git", words, { cwd: root, env, encoding: "utf8" });

  for (const name of [".gitattributes", ".ci", "scripts", "www", "docs", "tests/cases", "tests/frozen"])
    cpSync(name, join(root, "origin", name), { recursive: true });
  git("init", "--quiet", "origin");
  git("-C", "origin", "add", ".");
  git("-C", "origin", "-c", "user.name=Test", "-c", "user.email=test@example.org", "commit", "--message", "All");
  git("clone", "--quiet", "--config", "core.autocrlf=true", "origin", "clone");

  const names = git("-C", "clone", "ls-files", "-z").split("\0").filter(Boolean);
  assert.ok(names.includes("scripts/serve"));
  assert.ok(names.some((name) => name.startsWith("tests/cases/") && readFileSync(name).includes("\r\n")));
  const changed = names.filter((name) => !readFileSync(join(root, "clone", name)).equals(readFileSync(name)));
  assert.deepEqual(changed, []);
});
