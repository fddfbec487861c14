// A made-up machine for the scripts to run on: a copy of them, an empty home folder, and a PATH of stub commands.
// Both folders have a space in their paths. Nothing is installed or built.

import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";

const REAL = ["bash", "env", "dirname", "sed", "cmp", "cp", "mkdir", "ln", "cat"];

const locate = (name) =>
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, name))
    .find(fs.existsSync);

export class Machine {
  /** It has Rust without the WebAssembly target, npm and the page's tools, and neither rustup nor apt. */
  constructor(test) {
    this.root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "minflow-")));
    test.after(() => fs.rmSync(this.root, { recursive: true }));
    [this.home, this.checkout, this.bin] = ["Ada Lovelace", "my courses", "bin"].map((name) => join(this.root, name));
    this.tools = join(this.home, ".cache/minflow/tools");
    this.target = join(this.root, "wasm-target");
    for (const folder of [this.home, this.bin]) fs.mkdirSync(folder);
    for (const name of ["scripts", ".ci", "Cargo.lock", "package-lock.json"])
      fs.cpSync(name, join(this.checkout, name), { recursive: true });
    for (const name of REAL) fs.symlinkSync(locate(name), join(this.bin, name));

    this.stub("cargo");
    this.stub("rustc", `[[ $2 == sysroot ]] && echo "$HOME/.rustup/stable" || echo "${this.target}"`);
    this.stub("npm", "mkdir -p node_modules");
    this.stub("wasm-bindgen");
    this.stub("trunk", `env >"${this.root}/trunk.env"`);
  }

  /** Adds a command that notes how it was called and then runs `body`. */
  stub(name, body = "") {
    const script = `#!/usr/bin/env bash\nprintf '%s\\n' "${name} $*" >>"${this.root}/calls"\n${body}\n`;
    fs.writeFileSync(join(this.bin, name), script, { mode: 0o755 });
    return this;
  }

  withRustup(body = `mkdir "${this.target}"`) {
    return this.stub("rustup", body);
  }

  withApt(body = "") {
    return this.stub("apt-get", body).stub("dpkg", "exit 1").stub("sudo", '"$@"');
  }

  run(command, variables = {}) {
    const env = { HOME: this.home, PATH: this.bin, ...variables };
    return spawnSync(join(this.bin, "bash"), ["--norc", "-c", command], { cwd: this.checkout, env, encoding: "utf8" });
  }

  /** Picks a compiler and calls Trunk. Debian's route puts the real cargo on PATH, so nothing here calls cargo. */
  build(variables) {
    return this.run(
      "set -euo pipefail; source scripts/toolchain.sh; need_wasm_compiler; trunk_release build",
      variables,
    );
  }

  write(path, text) {
    fs.mkdirSync(dirname(path), { recursive: true });
    fs.writeFileSync(path, text);
  }

  /** The calls of one stub, each as a line. */
  calls(name) {
    const log = join(this.root, "calls");
    const lines = fs.existsSync(log) ? fs.readFileSync(log, "utf8").split("\n") : [];
    return lines.filter((line) => line.startsWith(`${name} `));
  }

  /** The environment of Trunk's last call. */
  get trunk() {
    const lines = fs.readFileSync(join(this.root, "trunk.env"), "utf8").split("\n");
    return Object.fromEntries(lines.map((line) => line.split(/=(.*)/s)));
  }

  /** The flags that rustc would get, split as cargo splits them. */
  get flags() {
    const { CARGO_ENCODED_RUSTFLAGS: encoded, CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS: plain } = this.trunk;
    return encoded?.split("\x1f") ?? plain.split(" ");
  }

  get usedDebian() {
    return this.trunk.PATH.startsWith(join(this.tools, "debian")) && "CARGO_UNSTABLE_BUILD_STD" in this.trunk;
  }
}
