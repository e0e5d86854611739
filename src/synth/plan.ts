/** What `synth` would write and remove, and what stands in its way. */
import { basename, join, relative } from "node:path";
import { exclusivePlacesOf } from "../files/alternatives.js";
import { readBanner, withBanner, withoutBanner } from "../files/banner.js";
import { withSlashes } from "../files/disk.js";
import { isDefaultPlace, locationOf } from "../files/locations.js";
import type { OutputFolder } from "../files/output-folder.js";
import { disk, type FileView, withChanges } from "../files/view.js";
import { isLeftover } from "../files/write.js";
import { type Owner, Ownership } from "./ownership.js";

export interface PlanOptions {
  readonly config: string | undefined;
  readonly check: boolean;
  readonly force: boolean;
}

export interface Edit {
  readonly path: string;
  readonly found: string | undefined;
  /** Unset for an orphan. */
  readonly wanted: string | undefined;
}

export class Plan {
  readonly edits: Edit[] = [];
  readonly unchanged: string[] = [];
  /** Orphans whose banner does not say that they are this config's. */
  readonly unclaimed: string[] = [];
  /** Why nothing may be written. */
  readonly obstacles = new Set<string>();
  /** The disk as it will be. */
  readonly view: FileView;
  readonly #ownership: Ownership;
  /** The text that the builders want, by real path. */
  readonly #wanted = new Map<string, string>();

  constructor(
    readonly output: OutputFolder,
    files: readonly (readonly [path: string, text: string])[],
    readonly options: PlanOptions,
  ) {
    this.#ownership = new Ownership(output, options.config);
    for (const [path, text] of files) this.#want(path, text);
    this.#findOrphans();
    const changes = this.edits.map(
      ({ path, wanted }) =>
        [join(output.root, path), wanted === undefined ? undefined : Buffer.from(wanted)] as const,
    );
    const leftovers = this.leftovers.map((path) => [join(output.root, path), undefined] as const);
    this.view = withChanges(disk, new Map([...changes, ...leftovers]));
    if (this.obstacles.size === 0) this.#checkLayout(files.map(([path]) => path));
  }

  /** The scratch files of a run that was killed. */
  get leftovers(): string[] {
    return this.output.files.filter((path) => isLeftover(basename(path)));
  }

  #want(path: string, text: string): void {
    const obstacle = this.output.obstacle(path);
    if (obstacle !== undefined) {
      this.obstacles.add(`${path} ${obstacle}`);
      return;
    }
    const stamp = this.#ownership.stampFor(path);
    const wanted = withBanner(text, stamp);
    const claimed = this.#wanted.get(stamp.path);
    this.#wanted.set(stamp.path, wanted);
    if (claimed === undefined) this.#compare(path, wanted);
    else if (claimed !== wanted) this.obstacles.add(`${path} is claimed by two builders`);
  }

  #compare(path: string, wanted: string): void {
    const { check, force } = this.options;
    const found = this.output.read(path);
    const owner = found === undefined ? undefined : this.#ownership.ownerOf(path, found);
    if (found !== undefined && owner && this.#isCurrent(found, wanted, owner)) {
      this.unchanged.push(path);
    } else if (check || force || (owner?.is !== "user" && owner?.is !== "config")) {
      this.edits.push({ path, found, wanted });
    } else {
      const why =
        owner.is === "config"
          ? `belongs to ${relative(".", owner.config)}`
          : "was not written by synth at this path";
      this.obstacles.add(`${path} ${why}; use --force to overwrite it`);
    }
  }

  #isCurrent(found: string, wanted: string, owner: Owner): boolean {
    const { check, config } = this.options;
    if (found === wanted) return true;
    if (owner.is === "user" || (owner.is === "config" && config !== undefined)) return false;
    // A checkout with CRLF line ends has not drifted, but bash cannot run such a hook.
    const content = (text: string): string =>
      withoutBanner(check ? text.replaceAll("\r\n", "\n") : text);
    // Writing renews an outdated banner, but a program takes no file away from a config.
    return (check || owner.is === "config") && content(found) === content(wanted);
  }

  #findOrphans(): void {
    for (const [path, start] of this.output.candidates()) {
      if (this.#wanted.has(path)) continue;
      const owner = this.#ownership.ownerOf(path, start);
      if (owner.is !== "self" && (owner.is !== "unknown" || !mayBeOurs(path, start))) continue;
      const isUnclaimed = owner.is !== "self" && !this.options.force;
      if (isUnclaimed) this.unclaimed.push(path);
      // It is drift, even where it takes force to remove it.
      if (!isUnclaimed || this.options.check) {
        this.edits.push({ path, found: this.output.read(path), wanted: undefined });
      }
    }
  }

  #checkLayout(paths: readonly string[]): void {
    const { root } = this.output;
    const written = this.edits.filter(({ found }) => found === undefined).map(({ path }) => path);
    const created = new Set(written.flatMap(withItsFolders));
    const remains = (path: string): boolean => this.view.typeOf(join(root, path)) !== undefined;
    for (const group of paths
      .flatMap((path) => locationOf(join(root, path)) ?? [])
      .flatMap((location) => exclusivePlacesOf(disk, location))) {
      const places = group.map((place) => withSlashes(relative(root, place)));
      const fresh = places.find((place) => created.has(place));
      const other = places.find((each) => each !== fresh && remains(each));
      if (fresh !== undefined && other !== undefined) {
        this.obstacles.add(
          `${fresh} cannot stand beside ${other}, as Workshop refuses to have both; remove one, or choose the place with .at()`,
        );
      }
    }
  }
}

function withItsFolders(path: string): string[] {
  return path.split("/").map((_, index, segments) => segments.slice(0, index + 1).join("/"));
}

/** With the first banner, builders wrote to the default places only. Deeper is another project. */
export function mayBeOurs(path: string, text: string): boolean {
  return readBanner(text) !== "unstamped" || isDefaultPlace(path);
}
