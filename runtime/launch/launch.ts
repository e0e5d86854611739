/** What Workshop does at a launch, without a container: install, bind, connect. */
import type { DataDiagnostic } from "../validation/collector.js";
import { isError } from "../validation/diagnostic.js";
import type { Listed } from "../validation/spec.js";
import type { Mapping } from "../values/values.js";
import { checkBinds, checkMountTargets } from "./binds.js";
import { type Connection, Connector } from "./connect.js";
import { LaunchState, type InstalledSdk } from "./state.js";
import type { LaunchFacts } from "./facts.js";
import { installSdks, mappingsIn } from "./install.js";

export interface Launch {
  readonly diagnostics: DataDiagnostic[];
  readonly connections: Connection[];
  readonly installed: ReadonlyMap<string, InstalledSdk>;
}

/** The workshop's `sdks` and `connections` must be valid, and so must the definitions. */
export function resolveLaunch(workshop: Mapping, definitions: Listed, facts: LaunchFacts): Launch {
  const launch = new LaunchState(workshop, facts);
  checkBinds(launch, installSdks(launch, definitions));
  checkMountTargets(launch);
  const connections = new Connector(launch).connectAll();
  return { diagnostics: launch.diagnostics, connections, installed: launch.installed };
}

/** With no definition known, only what the workshop adds or connects can fail, and most have none. */
export function canLaunch(workshop: Mapping, facts: LaunchFacts): boolean {
  const isPlain =
    mappingsIn(workshop.connections).length === 0 &&
    mappingsIn(workshop.sdks).every(({ plugs, slots }) => !plugs && !slots);
  return (
    isPlain ||
    !resolveLaunch(workshop, {}, facts).diagnostics.some(({ diagnostic }) => isError(diagnostic))
  );
}
