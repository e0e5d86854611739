/** Emits the rules and defaults that a kind's resolver is handed. */
import { LATER_LAUNCH_CODES, RAISED_BY_LAUNCH } from "../../runtime/validation/raised.js";
import { listOf } from "../../runtime/values/text.js";
import { isListed } from "../../runtime/values/values.js";
import { fail } from "../errors.js";
import type { Model } from "../model/model.js";
import { walk } from "../model/queries.js";
import { Code, literal } from "./code.js";
import type { Holes } from "./skeleton.js";
import { ruleReference } from "./tables.js";

/** Unset where no kind has a resolver. */
export function launchHoles({ kinds, rules }: Model): Holes | undefined {
  const kind = kinds.find(({ resolver }) => resolver);
  if (kind === undefined) return undefined;
  const raised = rules.filter(({ code }) => code in RAISED_BY_LAUNCH);
  const lacking = Object.keys(RAISED_BY_LAUNCH).filter(
    (code) => !isListed(LATER_LAUNCH_CODES, code) && !raised.some((rule) => rule.code === code),
  );
  if (lacking.length > 0) {
    fail(kind.origin, `its resolver raises ${listOf(lacking, "and")}, which the tables lack`);
  }

  const unions = [...walk(kind.root)].filter((shape) => shape.type === "tagged");
  const defaults = unions.map(({ noun, variants }) => {
    const byTag = [...variants].flatMap(([tag, { fields }]) => {
      const given = fields.filter(({ shape }) => (shape.defaultValue ?? null) !== null);
      const values = Object.fromEntries(given.map(({ key, shape }) => [key, shape.defaultValue]));
      return given.length > 0 ? [[tag, values] as const] : [];
    });
    return [noun, Object.fromEntries(byTag)] as const;
  });
  return {
    rules: literal(
      Object.fromEntries(raised.map((rule) => [rule.code, new Code(ruleReference(rule))])),
    ),
    defaults: literal(Object.fromEntries(defaults)),
  };
}
