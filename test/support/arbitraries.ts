/** Valid definitions, written apart from the model so that the two can disagree. */
import fc from "fast-check";
import * as defs from "workshop-defs";

export const KINDS = ["in-project", "built", "sketch", "sdkcraft", "workshop"] as const;

export const GUARDS: Record<defs.FileKind, (value: unknown) => boolean> = {
  "in-project": defs.isInProjectSdk,
  built: defs.isBuiltSdk,
  sketch: defs.isSketchSdk,
  sdkcraft: defs.isSdkcraftProject,
  workshop: defs.isWorkshop,
};

/** `SEED=7 RUNS=20 npm test` searches elsewhere, and twenty times as long. */
export function seeded(numRuns: number) {
  return {
    seed: Number(process.env.SEED ?? 2026),
    numRuns: numRuns * Number(process.env.RUNS ?? 1),
  };
}

const AWKWARD = [
  ..."yes No on y ~ null true 1.10 12:30 = << 0o755 0755 1e3 e3 1_000 .inf .5 . - -- --- ... ? : # 2026-01-15".split(
    " ",
  ),
  ..."\"'\\|>!&*%@`[]{},$a é😀".split(/(?:)/u),
  ...["\n", "\n\n", "\r", "\t", " ", "  ", ": ", " #", "- ", "\0", "\x07", "\x1b", "\x7f", "\x85"],
  ...["\x9f", "\xa0", "\u2028", "\u2029", "\u202e", "\ufeff", "\uffff", "__proto__", "constructor"],
];

export const text = fc.oneof(
  fc.constantFrom(...AWKWARD),
  fc.array(fc.constantFrom(...AWKWARD), { maxLength: 6 }).map((parts) => parts.join("")),
  fc
    .array(fc.constantFrom("a", "b c", "\n", "\n", " ", "\t", "#"), { maxLength: 9 })
    .map((parts) => parts.join("")),
  fc.string({ unit: "binary", maxLength: 12 }),
);

const pick = fc.constantFrom;
const sized = (min: number, max: number) =>
  text.filter((each) => Array.from(each).length >= min && Array.from(each).length <= max);
const orNull = <T>(value: fc.Arbitrary<T>) => fc.option(value, { freq: 6 });
const texts = fc.uniqueArray(text, { maxLength: 3 });

function record(
  required: Record<string, fc.Arbitrary<unknown>>,
  optional = {},
): fc.Arbitrary<Record<string, unknown>> {
  return fc.record(
    { ...required, ...optional },
    { requiredKeys: Object.keys(required), noNullPrototype: true },
  );
}

function mapOf(key: fc.Arbitrary<string>, value: fc.Arbitrary<unknown>) {
  return fc
    .array(fc.tuple(key, value), { maxLength: 3 })
    .map((entries) => Object.fromEntries(entries));
}

const entryName = pick("a", "web-2", "on", "y", "null", "e3", "constructor", "mount", "interface");
const mountPath = fc.oneof(
  pick("/", "$SDK", "${SDK}/a", "/a$$b", "/a: b", "/a #b", "/..."),
  sized(1, 20).map((each) => `/x${each.replace(/[$/]/g, "")}`),
);
const endpoint = pick(
  "",
  "80",
  "00080",
  "udp",
  "localhost:1/tcp",
  "::1",
  "[::1]:53/udp",
  "10.0.0.1",
  "@a",
  "$HOME/s",
);
const id = fc.oneof(pick(0, 1000, 4294967294), fc.nat());
const deviceId = pick("0403", "1e3", "0x8086", "ffff");
const tunnel = record({ interface: pick("tunnel") }, { endpoint });

export const plug = fc.oneof(
  tunnel,
  record({ interface: pick("secret") }),
  record(
    { interface: pick("mount"), "workshop-target": mountPath },
    { uid: id, gid: id, mode: fc.nat(0o777), "read-only": fc.boolean() },
  ),
  record({ interface: pick("custom-device"), subsystem: sized(1, 20) }),
  record({ interface: pick("custom-device"), vendorid: deviceId }, { productid: deviceId }),
);
export const slot = fc.oneof(
  tunnel,
  record({ interface: pick("mount"), "workshop-source": mountPath }),
);

const fixedPlugs = fc
  .subarray(["camera", "desktop", "gpu", "ssh-agent"])
  .map((names) => Object.fromEntries(names.map((name) => [name, { interface: name }])));
const url = orNull(pick("https://example.com", "mailto:a@b", "https://bücher.example/a b#c"));
const base = pick("ubuntu@22.04", "ubuntu@24.04");
const name = pick("kit", "7zip", "1e3", "yes", "0x1f", "a".repeat(40));
const version = pick("1.10", "12:30", "010", "2026-01-15", "yes", "1.2.3-rc.1+b5");

const common = {
  title: orNull(sized(2, 40)),
  license: orNull(text),
  contact: orNull(fc.oneof(text, texts)),
  issues: orNull(fc.oneof(text, texts)),
  "source-code": url,
  website: url,
  plugs: fc
    .tuple(mapOf(entryName, plug), fixedPlugs)
    .map(([free, fixed]) => ({ ...free, ...fixed })),
  slots: mapOf(entryName, slot),
};
const packed = {
  version,
  summary: sized(0, 78),
  description: text,
  architecture: pick("all", "amd64", "ppc64"),
  "sdkcraft-started-at": pick("2026-04-12T08:30:00Z", "2024-02-29T23:59:59.5+05:30"),
};
const authored = { ...common, ...packed, version: text, title: orNull(text), base: orNull(base) };

const partKeys = {
  "override-build": orNull(text),
  "build-packages": texts,
  "build-environment": fc.array(
    fc
      .tuple(fc.constantFrom("PATH", "_1", "on", "null", "__proto__"), text)
      .map((entry) => Object.fromEntries([entry])),
    { maxLength: 2 },
  ),
  organize: mapOf(text, text),
  prime: pick(["bin"], ["-bin/*", "*"]),
  permissions: pick([{ path: "*", mode: "755" }], [{ owner: 0, group: 0 }]),
};
const source = { source: text, "source-type": pick("git") };
const part = fc.oneof(
  record({ plugin: pick("nil") }, partKeys),
  record(
    { plugin: pick("rust"), ...source },
    { ...partKeys, "source-depth": fc.nat(), "rust-use-global-lto": fc.boolean() },
  ),
  record(
    { plugin: pick("jlink") },
    { "jlink-multi-release": pick(17, "base"), "jlink-jars": texts },
  ),
  record({
    plugin: pick("npm"),
    ...source,
    "npm-include-node": pick(true),
    "npm-node-version": version,
  }),
);
const repository = pick(
  { type: "apt", ppa: "kit/tools", priority: -1 },
  { type: "apt", cloud: "caracal", priority: "prefer" },
  {
    type: "apt",
    url: "https://example.com",
    "key-id": "1".repeat(40),
    suites: ["a"],
    components: ["b"],
  },
);
const label = text.filter((each) => !/\/|^(?:any|\*)$/.test(each));
const targets = fc.oneof(
  record(
    { base, platforms: pick({ amd64: null }, { amd64: null, s390x: null }) },
    { "build-base": orNull(base) },
  ),
  record({
    "build-base": base,
    platforms: label.map((key) =>
      Object.fromEntries([[key, { "build-on": ["amd64", "arm64"], "build-for": "all" }]]),
    ),
  }),
  record({
    platforms: pick({
      "ubuntu@22.04:amd64": null,
      pc: { "build-on": "ubuntu@26.04:amd64", "build-for": ["ubuntu@26.04:arm64"] },
    }),
  }),
);
const project = record(
  { name, version, summary: sized(1, 78), description: sized(1, 99) },
  {
    ...common,
    parts: mapOf(label, part),
    "package-repositories": orNull(fc.array(repository, { maxLength: 2 })),
  },
);

const channel = pick("", "1.20", "24", "yes", "1e3/edge", "beta/fix-1", "latest/stable/12.30");
const addedPlugs = (sdk: string) =>
  mapOf(entryName, plug).map((plugs) =>
    Object.fromEntries(
      // No two mount plugs of a workshop may share a target.
      Object.entries(plugs as Record<string, Record<string, unknown>>).map(([key, each]) => [
        key,
        each.interface === "mount" ? { ...each, "workshop-target": `/${sdk}/${key}` } : each,
      ]),
    ),
  );
const storeSdk = (sdk: string) =>
  record({ name: pick(sdk) }, { channel, plugs: addedPlugs(sdk), slots: mapOf(entryName, slot) });
const secretSlot = record(
  { interface: pick("secret"), attributes: text.map((key) => Object.fromEntries([[key, key]])) },
  { collection: pick("login", "1.10", " a ") },
);
const hostPlug = record({ interface: pick("tunnel") }, { endpoint: pick("8080", "$HOME/s") });
const sdkEntries = fc
  .tuple(
    storeSdk("yes"),
    storeSdk("1e3"),
    record({ name: pick("project-kit", "try-kit") }, { plugs: pick({ b: { bind: "kit:c" } }) }),
    record(
      { name: pick("system") },
      { plugs: mapOf(pick("host"), hostPlug), slots: mapOf(pick("token", "no"), secretSlot) },
    ),
  )
  .chain((entries) => fc.shuffledSubarray(entries, { minLength: entries.length }));
const connection = record({
  plug: pick("kit:c", "yes:other", "1e3:other"),
  slot: pick(":mount", "system:mount", "kit:null"),
});
const workshop = fc
  .tuple(
    record(
      { name: entryName, base },
      {
        runtime: pick("lxd-container", "lxd-vm"),
        cpus: pick(1, 64),
        memory: pick("512MiB", "8GB"),
        disk: pick("10GiB", "1TB"),
        actions: mapOf(
          entryName,
          text.filter((script) => !/^\n*\t/.test(script)),
        ),
      },
    ),
    fc.option(
      record({ sdks: sdkEntries }, { connections: fc.array(connection, { maxLength: 2 }) }),
    ),
  )
  .map(([a, b]) => ({ ...a, ...b }));

export const valid: Record<defs.FileKind, fc.Arbitrary<Record<string, unknown>>> = {
  "in-project": record({ name }, authored),
  built: record({ name, ...packed }, { ...common, base: orNull(base) }),
  sketch: record(
    { name: pick("sketch") },
    { ...authored, hooks: mapOf(pick(...defs.tables.hookNames), text) },
  ),
  sdkcraft: fc.tuple(project, targets).map(([a, b]) => ({ ...a, ...b })),
  workshop,
};

const KEYS = [
  ..."sdks connections channel bind plug slot disk collection".split(" "),
  ..."name hooks base build-base parts adopt-info type interface mode uid endpoint productid subsystem".split(
    " ",
  ),
  ..."gpu mount Bad amd64 arm64 a/b after stage-packages plugin source source-tag pocket owner ppa url series __proto__".split(
    " ",
  ),
];
const VALUES = [
  ...[
    null,
    true,
    false,
    0,
    1,
    -1,
    1.5,
    511,
    512,
    65536,
    4294967295,
    [],
    {},
    [""],
    ["a", "a"],
    [1],
    ["self-contained"],
  ],
  ..."|x|Bad|agent|try-a|sketch|regular|all|amd64|gpu|mount|tunnel|nil|dump|devel|bare|a b|0755|yes".split(
    "|",
  ),
  ..."ubuntu@26.04 ubuntu@devel debian@12 ubuntu@24.04:amd64 rel /a/ /$SDK /a$ ${HOME}/s $X 0 :80 http://".split(
    " ",
  ),
  ..."system project-yes yes:a :a system:a a:b:c 1MiB 8G lxd-vm stable/stable".split(" "),
  ...["2026-02-29T00:00:00Z", "😀", "😀".repeat(40), "x".repeat(41), "x".repeat(79)],
  ...[
    { interface: "gpu" },
    { interface: "tunnel" },
    { plugin: "nil" },
    { bind: "yes:a" },
    { name: "yes" },
    { "build-on": "amd64", "build-for": "amd64" },
  ],
];

function containersIn(value: unknown): Record<string, unknown>[] {
  if (typeof value !== "object" || value === null) return [];
  return [value as Record<string, unknown>, ...Object.values(value).flatMap(containersIn)];
}

/** The value with one key or item replaced, removed, renamed or added. It stays JSON. */
export function mutated(original: fc.Arbitrary<unknown>) {
  const step = fc.tuple(
    original,
    fc.nat(),
    fc.nat(),
    fc.nat(4),
    pick(...KEYS),
    pick<unknown[]>(...VALUES),
  );
  return step.map(([value, where, which, action, newKey, newValue]) => {
    const copy: unknown = JSON.parse(JSON.stringify(value));
    const containers = containersIn(copy);
    const container = containers[where % containers.length] ?? {};
    const keys = Object.keys(container);
    const key = keys[which % keys.length] ?? (Array.isArray(container) ? "0" : newKey);
    const set = (name: string, item: unknown) =>
      Object.defineProperty(container, name, {
        value: item,
        enumerable: true,
        writable: true,
        configurable: true,
      });
    if (action < 2 || Array.isArray(container)) set(key, newValue);
    else if (action === 2) set(newKey, newValue);
    else {
      const removed = container[key] ?? null;
      Reflect.deleteProperty(container, key);
      if (action === 3) set(newKey, removed);
    }
    return copy;
  });
}

/** Values that are not plain data, some of which throw when touched. */
export function hostileValues() {
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  const circular: Record<string, unknown> = { name: "kit" };
  circular.plugs = circular.contact = circular;
  const throwing = (thrown: unknown) =>
    Object.defineProperty({}, "name", {
      enumerable: true,
      get: () => {
        throw thrown;
      },
    });
  return [
    ...[
      undefined,
      NaN,
      1n,
      Symbol("s"),
      () => 0,
      new Date(0),
      new Map(),
      new Array<unknown>(3),
      circular,
    ],
    ...[Object.create(null) as unknown, Object.create({ name: "kit" }) as unknown, revoked.proxy],
    ...[throwing(new Error("no")), throwing(revoked.proxy), throwing(Object.create(null))],
  ];
}

export const anything = fc.anything({
  key: fc.oneof(pick(...KEYS), fc.string()),
  values: [pick<unknown[]>(...VALUES), fc.string(), fc.double(), fc.constant(undefined)],
  withBigInt: true,
  withBoxedValues: true,
  withDate: true,
  withMap: true,
  withNullPrototype: true,
  withSparseArray: true,
  withTypedArray: true,
});
