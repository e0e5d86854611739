/** What Workshop does at a launch, without a container: install, bind, connect. */
import type { DataDiagnostic } from "../validation/collector.js";
import { isError } from "../validation/diagnostic.js";
import type { Listed } from "../validation/spec.js";
import { isListOf, isPlainObject, isSet, type Mapping } from "../values/values.js";
import { checkBinds, checkMountTargets } from "./binds.js";
import { Connector } from "./connect.js";
import { checkConnectionCount, type Connection, connectionsOf } from "./connection.js";
import type { LaunchFacts } from "./facts.js";
import { installSdks } from "./install.js";
import { type InstalledSdk, LaunchState } from "./state.js";

export interface Launch {
  readonly diagnostics: DataDiagnostic[];
  readonly installed: ReadonlyMap<string, InstalledSdk>;
  /** Most callers want only the diagnostics, so the rows are made on request. */
  readonly connections: () => Connection[];
}

function connect(workshop: Mapping, definitions: Listed, facts: LaunchFacts): Connector {
  const launch = new LaunchState(workshop, facts);
  checkBinds(launch, installSdks(launch, definitions));
  checkMountTargets(launch);
  const connector = new Connector(launch);
  checkConnectionCount(launch, connector.decisions);
  return connector;
}

/** The workshop's `sdks` and `connections` must be valid, and so must the definitions. */
export function resolveLaunch(workshop: Mapping, definitions: Listed, facts: LaunchFacts): Launch {
  const { launch, decisions, tunnels } = connect(workshop, definitions, facts);
  tunnels.reportWarnings();
  const { diagnostics, installed } = launch;
  return { diagnostics, installed, connections: () => connectionsOf(launch, decisions) };
}

/** With no definition known, only what the workshop adds or connects can fail, and most have none. */
export function canLaunch(workshop: Mapping, facts: LaunchFacts): boolean {
  const isPlain =
    !isSet(workshop.connections) &&
    isListOf(workshop.sdks ?? [], (entry) => isPlainObject(entry) && !entry.plugs && !entry.slots);
  return (
    isPlain ||
    !connect(workshop, {}, facts).launch.diagnostics.some(({ diagnostic }) => isError(diagnostic))
  );
}
