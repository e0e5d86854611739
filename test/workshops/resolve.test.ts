import { type InProjectSdk, resolveWorkshop, type Workshop } from "workshop-defs";
import { readDocument } from "../../src/parse/document.js";
import { codesOf, fileWith, parseWith, valueOf } from "../support/definitions.js";

const dev = (keys: Partial<Workshop>): Workshop => ({ name: "dev", base: "ubuntu@24.04", ...keys });
const tunnel = (endpoint: string) => ({ interface: "tunnel", endpoint }) as const;
const cache = { interface: "mount", "workshop-target": "/cache" } as const;

function rowsOf(workshop: Workshop, sdks?: Record<string, InProjectSdk>) {
  return valueOf(resolveWorkshop(workshop, sdks)).connections.map(
    ({ plug, slot, status, reason }) => {
      expect(reason === undefined).toBe(status === "connected");
      return `${plug} ${slot ?? "-"} ${status}`;
    },
  );
}

test("each plug gets a row", () => {
  const kit: InProjectSdk = {
    name: "kit",
    plugs: {
      cache,
      gpu: { interface: "gpu" },
      "ssh-agent": { interface: "ssh-agent" },
      token: { interface: "secret" },
    },
    slots: { web: tunnel("8080"), open: tunnel("9090") },
  };
  const plugs = { web: tunnel(""), open: tunnel("0.0.0.0:9090"), idle: tunnel("7070") };
  expect(
    rowsOf(dev({ sdks: [{ name: "kit" }, { name: "system", plugs }] }), { kit }).sort(),
  ).toEqual([
    "kit:cache system:mount connected",
    "kit:gpu system:gpu connected",
    "kit:ssh-agent system:ssh-agent manual",
    "kit:token - unconnected",
    "system:idle - unconnected",
    "system:open kit:open manual",
    "system:web kit:web connected",
  ]);
});

test("a tunnel's row has both addresses, with any port that one side lends", () => {
  const sdks = [
    { name: "kit", slots: { web: tunnel("8080") } },
    { name: "system", plugs: { web: tunnel("") } },
  ];
  expect(valueOf(resolveWorkshop(dev({ sdks }))).connections).toMatchObject([
    { addresses: { plug: "localhost:8080/tcp", slot: "localhost:8080/tcp" } },
  ]);
});

test("what depends on an SDK that is not known is unknown, and gets no diagnostic", () => {
  const workshop = dev({
    sdks: [{ name: "go" }, { name: "system", plugs: { web: tunnel("8080") } }],
    connections: [{ plug: "go:cache", slot: ":mount" }],
  });
  expect(resolveWorkshop(workshop).diagnostics).toEqual([]);
  expect(rowsOf(workshop)).toEqual(["system:web - unknown", "go:cache system:mount unknown"]);
});

test("a bound plug shares the connection of the plug that it follows", () => {
  const sdks = {
    kit: { name: "kit", plugs: { cache } },
    pen: { name: "pen", plugs: { cache } },
  };
  const entries = [{ name: "kit" }, { name: "pen", plugs: { cache: { bind: "kit:cache" } } }];
  expect(rowsOf(dev({ sdks: entries }), sdks)).toEqual([
    "kit:cache system:mount connected",
    "pen:cache system:mount connected",
  ]);
  expect(resolveWorkshop(dev({ sdks: [{ name: "kit" }, { name: "pen" }] }), sdks)).toMatchObject({
    diagnostics: [{ code: "mount-target-clash", path: ["sdks", 1, "name"] }],
  });
});

test("a definition must have the name that it is given under", () => {
  const result = resolveWorkshop(dev({ sdks: [{ name: "go" }] }), { go: { name: "rust" } });
  expect(codesOf(result)).toEqual(["sdk-name-mismatch"]);
});

test("names that every object has are only names", () => {
  const workshop = dev({ sdks: [{ name: "constructor", plugs: { constructor: cache } }] });
  expect(rowsOf(workshop)).toEqual(["constructor:constructor system:mount connected"]);
});

test("invalid data gives diagnostics, and does not throw", () => {
  expect(codesOf(resolveWorkshop({ sdks: 1 } as unknown as Workshop))).toContain("wrong-type");
});

const hostPlugs = (plugs: string) => `sdks: [{ name: go }, { name: system, plugs: { ${plugs} } }]`;
const listening = (name: string, endpoint: string) =>
  `${name}: { interface: tunnel, endpoint: '${endpoint}' }`;

// Unlike the examples, these rows stay when a rule is taken out of the tables.
test.each([
  ["sdks: [{ name: node, channel: 24 }]\nactions: { skip: true }", []],
  ["sdks: [{ name: go, plugs: { gpu: { interface: gpu, bind: } } }]", []],
  ['actions: { test: "\\tmake\\nmake test" }', ["tabbed-action"]],
  ['actions: { test: "\\tmake" }', []],
  [hostPlugs(`${listening("a", "8080")}, ${listening("b", "0.0.0.0:8080")}`), ["host-port-clash"]],
  [hostPlugs(`${listening("a", "8080")}, ${listening("b", "8080/udp")}`), []],
  [hostPlugs(`${listening("a", "8080")}, ${listening("b", "127.0.0.2:8080")}`), []],
  [
    "sdks: [{ name: system, slots: { a: { interface: secret, collection: ' ', attributes: { a: b } } } }]",
    ["blank-collection"],
  ],
  [
    "sdks: [{ name: go, slots: { a: { interface: secret, attributes: { a: b } } } }]",
    ["wrong-owner"],
  ],
])("%j gives %j", (fragment, codes) => {
  expect(codesOf(parseWith("workshop", fragment))).toEqual(codes);
});

test.each([
  ["plugs: {}", "belong to an entry of sdks"],
  ["description: A kit", "write it as a comment"],
  ["scripts: {}", "now called actions"],
  ["confinement: vm", "now called runtime"],
  ["sdks: [go]", '"- name: go"'],
  ['sdks: [{ ruby: "3.3" }]', '"- name: ruby"'],
  [
    "sdks: [{ name: try-a }]\nconnections: [{ plug: try-a:b, slot: ':gpu' }]",
    "Leave out the prefix",
  ],
  ["sdks: [{ name: a }]\nconnections: [{ plug: a:b, slot: ~/data }]", "workshop remount"],
  [
    "sdks: [{ name: a }]\nconnections: [{ plug: a:b, slot: ':mount', host-path: /a }]",
    "workshop remount",
  ],
  ["sdks: [{ name: a, plugs: { ssh: } }]", "now called ssh-agent"],
])("the slip %j gets one diagnostic, with the hint %j", (fragment, hint) => {
  expect(parseWith("workshop", fragment).diagnostics.map((each) => each.hint)).toEqual([
    expect.stringContaining(hint),
  ]);
});

const onOnePort = (...names: string[]) =>
  `{ name: system, plugs: { ${names.map((name) => `${name}: { interface: tunnel, endpoint: 8080 }`).join(", ")} } }`;
const KNOWN_KIT = { name: "kit", slots: { web: { interface: "tunnel", endpoint: "80" } } } as const;

test.each([
  [
    `sdks: [{ name: kit }, ${onOnePort("site")}]\nconnections: [{ plug: kit:web, slot: system:site }]`,
    ["swapped-ends"],
  ],
  ["sdks: [{ name: go }]\nconnections: [{ plug: system:mount, slot: go:cache }]", ["swapped-ends"]],
  [`sdks: [{ name: kit }, ${onOnePort("web", "site")}]`, ["unpaired-host-plug"]],
])("one mistake in %j gets one diagnostic", (fragment, codes) => {
  const data = readDocument("workshop", fileWith("workshop", fragment)).data?.value;
  expect(codesOf(resolveWorkshop(data as Workshop, { kit: KNOWN_KIT }))).toEqual(codes);
});

test("binds times connections have a limit", () => {
  const many = Array.from({ length: 1500 }, (_, i) => i);
  const plugs = Object.fromEntries(many.map((i) => [`p${i}`, { bind: "go:cache" }]));
  const connections = many.map((i) => ({ plug: "go:cache", slot: `go:s${i}` }));
  const value = {
    name: "dev",
    base: "ubuntu@24.04",
    sdks: [{ name: "go", plugs }],
    connections,
  } satisfies Workshop;
  expect(codesOf(resolveWorkshop(value))).toContain("input-too-large");
});
