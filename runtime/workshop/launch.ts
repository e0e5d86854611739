/** What Workshop does at a launch, without a container: install, bind, connect. */
import type { DataDiagnostic } from "../validation/collector.js";
import { isError } from "../validation/diagnostic.js";
import type { Listed } from "../validation/spec.js";
import type { Mapping } from "../values/values.js";
import { checkBinds, checkMountTargets } from "./binds.js";
import { type Connection, Connector } from "./connect.js";
import { Context, type Member } from "./context.js";
import type { Format } from "./format.js";
import { installSdks, mappingsIn } from "./members.js";

export interface Launch {
  readonly diagnostics: DataDiagnostic[];
  readonly connections: Connection[];
  readonly members: ReadonlyMap<string, Member>;
}

/** The workshop's `sdks` and `connections` must be valid, and so must the definitions. */
export function resolveLaunch(workshop: Mapping, definitions: Listed, format: Format): Launch {
  const context = new Context(workshop, format);
  checkBinds(context, installSdks(context, definitions));
  checkMountTargets(context);
  const connections = new Connector(context).connectAll();
  return { diagnostics: context.diagnostics, connections, members: context.members };
}

/** With no definition known, only what the workshop adds or connects can fail, and most have none. */
export function canLaunch(workshop: Mapping, format: Format): boolean {
  const isPlain =
    mappingsIn(workshop.connections).length === 0 &&
    mappingsIn(workshop.sdks).every(({ plugs, slots }) => !plugs && !slots);
  return (
    isPlain ||
    !resolveLaunch(workshop, {}, format).diagnostics.some(({ diagnostic }) => isError(diagnostic))
  );
}
