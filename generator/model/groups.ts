/** Which kinds a row is about. */
import { eachOrFail, fail, type Origin } from "../errors.js";
import { lookUp, type Tables } from "../tables/load.js";

export interface ScopedRow {
  readonly origin: Origin;
  readonly kinds?: readonly string[] | undefined;
  readonly only: readonly string[] | undefined;
}

export class Groups {
  /** The kinds of a row that names none. */
  readonly byDefault: readonly string[];
  /** Each kind is also a group of one. */
  readonly #members: Map<string, readonly string[]>;

  constructor({ kinds, groups }: Tables) {
    const single = new Map(kinds.map(({ id }) => [id, [id]]));
    this.#members = new Map(single);
    eachOrFail(groups, ({ id, origin, kinds: members }) => {
      if (single.has(id)) fail(origin, `"${id}" is the name of a kind`);
      this.#members.set(
        id,
        members.flatMap((each) => lookUp(single, each, "kind", origin)),
      );
    });
    const [chosen, rival] = groups.filter((group) => group.default);
    if (rival) fail(rival.origin, "only one group can be the default");
    this.byDefault = chosen?.kinds ?? [...single.keys()];
  }

  kindsOf({ kinds, only, origin }: ScopedRow): readonly string[] {
    const named = (kinds ?? only)?.flatMap((name) => lookUp(this.#members, name, "kind", origin));
    return named ? [...new Set(named)] : this.byDefault;
  }
}
