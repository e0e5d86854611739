import { isIP } from "node:net";
import { posix } from "node:path";
import fc from "fast-check";
import {
  isBuiltSdk,
  isInProjectSdk,
  isTunnelSlot,
  parse,
  parseEndpoint,
  stringify,
  validate,
} from "workshop-defs";
import { anything, hostileValues, KINDS, seeded, valid } from "../support/arbitraries.js";
import { codesOf, valueOf } from "../support/definitions.js";
import { readProjectFile } from "../support/project.js";

const joined = (maxLength: number, ...pieces: string[]) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: "max" }).map((parts) => parts.join(""));

/** Checks the property on each sample, and that both verdicts came up. */
function agree(
  samples: string[],
  ours: (text: string) => boolean,
  theirs: (text: string) => boolean,
) {
  expect(samples.filter((text) => ours(text) !== theirs(text))).toEqual([]);
  expect(new Set(samples.map(ours))).toEqual(new Set([true, false]));
}

test("the linear name pattern agrees with the published one on every short string", () => {
  const schema = JSON.parse(readProjectFile("test/fixtures/released/0fc248d/sdk.schema.json")) as {
    $defs: Record<string, { pattern: string }>;
  };
  const published = new RegExp(schema.$defs.ProjectName?.pattern ?? "", "u");
  const upTo = (length: number): string[] =>
    length === 0
      ? [""]
      : ["", ...upTo(length - 1).flatMap((rest) => ["a", "1", "-", "_"].map((c) => c + rest))];
  const words = fc.sample(
    joined(3, "system", "sketch", "try", "project", "-", "x", "A", "\n"),
    seeded(1000),
  );
  agree(
    [...upTo(8), ...words],
    (name) => isInProjectSdk({ name }),
    (name) => published.test(name),
  );
});

test("hosts agree with node:net", () => {
  const groups = fc.array(fc.constantFrom("", "0", "1", "fFfF", "ab", "12345", "g", "1.2.3.4"), {
    maxLength: 10,
    size: "max",
  });
  const octets = fc.array(fc.constantFrom("0", "00", "01", "9", "199", "255", "256", ""), {
    minLength: 3,
    maxLength: 5,
  });
  const damaged = fc
    .tuple(fc.ipV6(), fc.nat(40), fc.constantFrom("", ":", "::", "0", "."))
    .map(([address, at, piece]) => address.slice(0, at) + piece + address.slice(at + 1));
  const hosts = fc.sample(
    fc.oneof(
      fc.ipV4(),
      fc.ipV6(),
      damaged,
      groups.map((g) => g.join(":")),
      octets.map((o) => o.join(".")),
    ),
    seeded(10_000),
  );
  const isHost = (host: string, endpoint = host) => {
    const result = parseEndpoint(endpoint);
    return result.ok && "host" in result.value && result.value.host === host;
  };
  agree(
    hosts,
    (host) => isHost(host),
    (host) => isIP(host) !== 0,
  );
  agree(
    hosts,
    (host) => isHost(host, `[${host}]:80/udp`),
    (host) => isIP(host) === 6,
  );
});

test("ports run from 1 to 65535", () => {
  const ports = Array.from({ length: 70_000 }, (_, port) => String(port));
  agree(
    ports,
    (endpoint) => isTunnelSlot({ interface: "tunnel", endpoint }),
    (port) => +port >= 1 && +port <= 65535,
  );
});

test("an endpoint that parses is made of its parts", () => {
  const pieces = [
    "localhost",
    "127.0.0.1",
    "::1",
    "[",
    "]",
    ":",
    "/",
    "80",
    "0",
    "tcp",
    "udp",
    "@",
    "$HOME",
    " ",
    "\n",
  ];
  const samples = fc.sample(joined(5, ...pieces), seeded(10_000));
  agree(
    samples,
    (text) => parseEndpoint(text).ok,
    (endpoint) => isTunnelSlot({ interface: "tunnel", endpoint }),
  );
  for (const text of samples.filter((each) => parseEndpoint(each).ok)) {
    const parts = valueOf(parseEndpoint(text));
    const spelt =
      parts.protocol === "unix"
        ? parts.path
        : `${isIP(parts.host) === 6 ? `[${parts.host}]` : parts.host}${parts.port ? `:${parts.port}` : ""}/${parts.protocol}`;
    expect(valueOf(parseEndpoint(spelt))).toEqual(parts);
  }
});

test("a mount path is valid when it is absolute and clean once expanded", () => {
  const pieces = ["/", "/", "/a", "b", ".", "..", "$SDK", "${SDK}", "$$", "$", "{", "}", "-", "~"];
  const isMountable = (path: string) =>
    isInProjectSdk({ name: "kit", plugs: { a: { interface: "mount", "workshop-target": path } } });
  // Go's os.Expand, with NUL for whatever it refuses or drops.
  const expand = (path: string) =>
    path.replace(
      /\$(?:\{SDK\}|[{*#$@!?-]|\w+)/g,
      (found) => ({ $SDK: "/sdk", "${SDK}": "/sdk", $$: "$" })[found] ?? "\0",
    );
  agree(fc.sample(joined(5, ...pieces), seeded(20_000)), isMountable, (path) => {
    const expanded = expand(path);
    return (
      !expanded.includes("\0") && expanded.startsWith("/") && posix.resolve(expanded) === expanded
    );
  });
});

test("a timestamp needs a day that exists", () => {
  const two = (n: number) => String(n).padStart(2, "0");
  const days = [1900, 2000, 2023, 2024, 2100].flatMap((year) =>
    Array.from({ length: 14 * 33 }, (_, i) => `${year}-${two(i % 14)}-${two(Math.floor(i / 14))}`),
  );
  const sdk = { name: "kit", version: "1", summary: "", description: "", architecture: "all" };
  agree(
    days,
    (day) => isBuiltSdk({ ...sdk, "sdkcraft-started-at": `${day}T00:00:00Z` }),
    (day) => (new Date(day).toJSON() as string | null)?.startsWith(day) === true,
  );
});

describe("nothing throws", () => {
  const values = [...hostileValues(), ...fc.sample(anything, seeded(200))];

  test("for any argument", () => {
    for (const value of values) {
      expect(typeof parseEndpoint(value as string).ok).toBe("boolean");
      expect(parse("built", value as string).ok).toBe(false);
      expect(codesOf(validate(value as "built", {}))).not.toEqual([]);
      expect(parse(value as "built", "").ok).toBe(false);
    }
  });

  test.each(KINDS)("for damaged %s files, and every diagnostic has a place", (kind) => {
    const scraps = joined(
      4,
      ..."\n|\n  |- |: |? |[|]|{|}|,|&a |*a|<<: |!!int |! |'|\"|#|\t|>|---\n|%YAML 1.1\n|x".split(
        "|",
      ),
      "|",
    );
    const damaged = fc
      .tuple(valid[kind], fc.nat(), fc.nat(9), scraps)
      .map(([value, at, length, scrap]) => {
        const yaml = stringify(kind, valueOf(validate(kind, value)));
        return yaml.slice(0, at % yaml.length) + scrap + yaml.slice((at % yaml.length) + length);
      });
    fc.assert(
      fc.property(fc.oneof(damaged, damaged, scraps, fc.uint8Array()), (source) => {
        const result = parse(kind, source);
        expect(codesOf(result)).not.toContain("unreadable-value");
        expect(
          result.diagnostics.filter(({ line = 0, column = 0 }) => line < 1 || column < 1),
        ).toEqual([]);
        expect(!result.ok || validate(kind, result.value).ok).toBe(true);
      }),
      seeded(600),
    );
  });
});
