import { checkTunnel, type MountPlug, parseEndpoint, resolveMountPlug } from "workshop-defs";
import { codesOf, valueOf } from "../support/definitions.js";

test.each([
  [undefined, { protocol: "tcp", host: "localhost" }],
  ["", { protocol: "tcp", host: "localhost" }],
  ["udp", { protocol: "udp", host: "localhost" }],
  [8080, { protocol: "tcp", host: "localhost", port: 8080 }],
  ["00053/udp", { protocol: "udp", host: "localhost", port: 53 }],
  ["ip6-loopback:80/tcp", { protocol: "tcp", host: "ip6-loopback", port: 80 }],
  ["0.0.0.0", { protocol: "tcp", host: "0.0.0.0" }],
  ["[::1]:53/udp", { protocol: "udp", host: "::1", port: 53 }],
  ["[::1]", { protocol: "tcp", host: "::1" }],
  ["::1:8080", { protocol: "tcp", host: "::1:8080" }],
  ["/run/a/tcp", { protocol: "unix", path: "/run/a/tcp" }],
  ["$HOME/a.sock", { protocol: "unix", path: "$HOME/a.sock" }],
  ["@a", { protocol: "unix", path: "@a" }],
])("parseEndpoint reads %j", (endpoint, value) => {
  expect(parseEndpoint(endpoint)).toStrictEqual({ ok: true, value, diagnostics: [] });
});

test.each(["example.com", ":80", "0", 65536, "80/sctp", "a.sock", "80\n"])(
  "parseEndpoint refuses %j",
  (endpoint) => {
    expect(parseEndpoint(endpoint)).toMatchObject({
      ok: false,
      diagnostics: [{ code: "invalid-endpoint", path: [] }],
    });
  },
);

test.each<[string, Partial<MountPlug>, Partial<MountPlug>]>([
  ["/home/workshop", {}, { uid: 1000, gid: 1000, mode: 0o775 }],
  ["/project/a", { uid: 0 }, { uid: 0, gid: 1000, mode: 0o755 }],
  ["/run/user/1000/a", { mode: 0, "read-only": true }, { uid: 1000, gid: 1000 }],
  ["/home/workshops", {}, { uid: 0, gid: 0, mode: 0o755 }],
  ["/srv", { uid: 7 }, { gid: 0, mode: 0o775 }],
  [
    "${SDK}/$$SDK",
    {},
    { "workshop-target": "/var/lib/workshop/sdk/kit/$SDK", uid: 0, gid: 0, mode: 0o755 },
  ],
])("resolveMountPlug completes %s with %j", (target, given, filled) => {
  const plug = Object.freeze({ interface: "mount", "workshop-target": target, ...given } as const);
  expect(resolveMountPlug(plug, "kit")).toStrictEqual({ "read-only": false, ...plug, ...filled });
});

describe("checkTunnel", () => {
  const fromHost = (listen?: string, connect?: string, name = "api") => ({
    plug: { sdk: "system", name: "api", endpoint: listen },
    slot: { sdk: "kit", name, endpoint: connect },
  });

  test("lends the port to either side", () => {
    expect(valueOf(checkTunnel(fromHost(undefined, "[::1]:8080")))).toEqual({
      listen: { protocol: "tcp", host: "localhost", port: 8080 },
      connect: { protocol: "tcp", host: "::1", port: 8080 },
      autoConnects: true,
    });
    expect(valueOf(checkTunnel(fromHost("5353/udp", "udp"))).connect).toMatchObject({ port: 5353 });
  });

  test.each([
    ["1024", "80", []],
    ["127.9.9.9:8080", "/run/a.sock", []],
    ["[0:0:0:0:0:0:0:1]:8080", "80", []],
    ["[::ffff:127.0.0.1]:8080", "80", []],
    ["@a", "80", []],
    ["${XDG_RUNTIME_DIR}/a/../b.sock", "@a", []],
    ["/home/ada/a.sock", "80", ["tunnel-socket-unsure"]],
    ["/run/user/1000/a.sock", "80", ["tunnel-socket-unsure"]],
    ["/tmp/a.sock", "80", ["tunnel-socket-location"]],
    ["$HOME/../a.sock", "80", ["tunnel-socket-location"]],
    ["/home/ada/../../etc/a.sock", "80", ["tunnel-socket-location"]],
    ["8080", "/run/$SDK/a.sock", ["tunnel-variable"]],
    ["@app-$USER", "8080", ["tunnel-variable"]],
    ["@app-$$-$HOME", "8080", []],
    ["1023", "8080", ["tunnel-privileged-port"]],
    ["localhost", "80", ["tunnel-privileged-port"]],
    ["tcp", "localhost", ["tunnel-port-missing"]],
    ["@a", "localhost", ["tunnel-port-missing"]],
    ["8080/udp", "8080", ["tunnel-protocol"]],
    ["@a", "53/udp", ["tunnel-protocol"]],
    ["nowhere", "0", ["invalid-endpoint", "invalid-endpoint"]],
  ])("from %s on the host to %s gives %j", (listen, connect, codes) => {
    expect(codesOf(checkTunnel(fromHost(listen, connect)))).toEqual(codes);
  });

  test.each(["system", "kit"])("refuses a tunnel within %s", (sdk) => {
    const side = { sdk, name: "api", endpoint: 8080 };
    expect(checkTunnel({ plug: side, slot: side })).toMatchObject({
      ok: false,
      diagnostics: [{ code: "tunnel-direction" }],
    });
  });

  test.each([
    [fromHost("0.0.0.0:8080", "80"), "not a loopback address"],
    [fromHost("8080", "80", "web"), 'the names "api" and "web" differ'],
    [
      { plug: { sdk: "kit", name: "db", endpoint: 22 }, slot: { sdk: "system", name: "db" } },
      'the plug is in "kit"',
    ],
  ])("says why %j needs workshop connect", (pair, reason) => {
    const result = checkTunnel(pair);
    expect(valueOf(result).autoConnects).toBe(false);
    expect(result.diagnostics[0]?.message).toMatch(
      new RegExp(`needs workshop connect, because .*${reason}`),
    );
  });

  test("a listed pair connects whatever its names, but only on loopback", () => {
    const pair = fromHost("8080", "80", "web");
    expect(valueOf(checkTunnel(pair, { listed: true })).autoConnects).toBe(true);
    expect(valueOf(checkTunnel({ ...pair, listed: true })).autoConnects).toBe(true);
    expect(valueOf(checkTunnel(fromHost("[::]:8080", "80"), { listed: true })).autoConnects).toBe(
      false,
    );
  });
});
