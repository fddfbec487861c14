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
