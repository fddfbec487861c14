import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { Machine } from "./machine.js";

const succeeds = ({ status, stderr }) => assert.equal(status, 0, stderr);

test("a home folder and a checkout with spaces reach the tools whole", (t) => {
  const machine = new Machine(t).withRustup();
  succeeds(machine.run('"$PWD/scripts/serve" --port 9000'));
  assert.match(machine.calls("trunk").at(-1), /^trunk serve --release .* --port 9000$/);
  assert.equal(machine.trunk.PWD, machine.checkout);
  assert.deepEqual(machine.flags, [
    `--remap-path-prefix=${machine.home}/.cargo/registry/src=crates`,
    `--remap-path-prefix=${machine.home}/.rustup/stable/lib/rustlib/src/rust=rust`,
  ]);
  assert.ok(!machine.usedDebian);
});

test("Debian's compiler gets the same flags as rustup's", (t) => {
  const machine = new Machine(t).withRustup("exit 1").withApt();
  const flags = () => machine.flags.map((flag) => flag.replace(/=.*\/lib\/rustlib/, "=SYSROOT"));
  succeeds(machine.build());
  assert.ok(machine.usedDebian);
  assert.equal(machine.trunk.CARGO_UNSTABLE_BUILD_STD_FEATURES, undefined);
  const debian = flags();

  machine.write(join(machine.target, "libstd.rlib"), "");
  succeeds(machine.build());
  assert.ok(!machine.usedDebian);
  assert.deepEqual(flags(), debian);
});

test("MINFLOW_COMPILER=debian chooses Debian's compiler, whatever rustup has", (t) => {
  const machine = new Machine(t).withRustup().withApt();
  for (const _ of ["without the target", "with it"]) {
    succeeds(machine.build({ MINFLOW_COMPILER: "debian" }));
    assert.ok(machine.usedDebian);
    machine.write(join(machine.target, "libstd.rlib"), "");
  }
  assert.deepEqual(machine.calls("rustup"), []);
  assert.match(machine.calls("apt-get").at(-1), /^apt-get install .* rustc-web /);
});

test("the folder tools/debian chooses it too", (t) => {
  const machine = new Machine(t).withRustup().withApt();
  machine.write(join(machine.tools, "debian/.keep"), "");
  succeeds(machine.build());
  assert.ok(machine.usedDebian);
  assert.deepEqual(machine.calls("rustup"), []);
});

test("a MINFLOW_COMPILER that is misspelt or cannot work is refused", (t) => {
  const machine = new Machine(t).withRustup();
  for (const [value, advice] of [
    ["debain", /set it to "debian"/],
    ["debian", /no apt-get here: unset it/],
  ]) {
    const { status, stderr } = machine.build({ MINFLOW_COMPILER: value });
    assert.equal(status, 1);
    assert.match(stderr, advice);
  }
  assert.deepEqual(machine.calls("rustup"), []);
});

test(".ci/run tests with Debian's compiler", (t) => {
  const machine = new Machine(t);
  machine.write(join(machine.checkout, "scripts/test"), '#!/usr/bin/env bash\necho "$MINFLOW_COMPILER"\n');
  assert.equal(machine.run("bash .ci/run").stdout, "debian\n");
});

for (const [name, prepare] of Object.entries({
  "neither rustup nor apt": (machine) => machine,
  "no apt, and a rustup that does not own the rustc on PATH": (machine) => machine.withRustup("exit 0"),
  "no rustup, and an apt without Debian's compiler": (machine) => machine.withApt("[[ $1 == update ]]"),
})) {
  test(`a machine with ${name} is told how to get the target`, (t) => {
    const machine = prepare(new Machine(t));
    const { status, stderr } = machine.run("scripts/serve");
    assert.equal(status, 1);
    assert.match(stderr.trim().split("\n").at(-1), /Install Rust with rustup.*target add wasm32-unknown-unknown/);
    assert.deepEqual(machine.calls("trunk"), []);
  });
}

test("a machine with neither rustup nor apt works if its Rust has the target", (t) => {
  const machine = new Machine(t);
  machine.write(join(machine.target, "libstd.rlib"), "");
  succeeds(machine.run("scripts/serve"));
  assert.match(machine.calls("trunk").at(-1), /^trunk serve /);
});

const NEED_BROWSERS = "set -euo pipefail; source scripts/toolchain.sh; need_other_browsers";

test("Firefox and WebKit are installed where they are missing", (t) => {
  const machine = new Machine(t).withApt();
  succeeds(machine.run(NEED_BROWSERS));
  assert.match(machine.calls("apt-get").at(-1), /^apt-get install .* firefox-esr webkit2gtk-driver xvfb$/);
});

test("a browser that cannot be installed stops the tests, unless it is left out by name", (t) => {
  const machine = new Machine(t).stub("firefox");
  const refused = machine.run(NEED_BROWSERS);
  assert.equal(refused.status, 1);
  assert.match(refused.stderr, /install webkit2gtk-driver xvfb.*MINFLOW_SKIP_BROWSERS="webkit"/);
  const skipped = machine.run(NEED_BROWSERS, { MINFLOW_SKIP_BROWSERS: "webkit" });
  succeeds(skipped);
  assert.match(skipped.stderr, /not testing in: webkit/);
});
