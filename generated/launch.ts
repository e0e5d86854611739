// Generated from schemas/ and templates/ by `npm run generate`. Do not edit.

/** All that the runtime's code for a launch is handed. */
import type { LaunchFacts } from "../runtime/launch/facts.js";
import * as patterns from "./patterns.js";
import {
  architectureClashRule,
  baseMismatchRule,
  bindMismatchRule,
  boundPlugConnectedRule,
  hostPortClashRule,
  inputTooLargeRule,
  interfaceMismatchRule,
  invalidBindRule,
  manualConnectionRule,
  mountTargetClashRule,
  nameTakenRule,
  needlessChannelRule,
  repeatedConnectionRule,
  sdkNameMismatchRule,
  severalSlotsRule,
  sketchNotMadeRule,
  skippedInVmRule,
  swappedEndsRule,
  tunnelPortMissingRule,
  tunnelPrivilegedPortRule,
  tunnelProtocolRule,
  tunnelSocketLocationRule,
  tunnelSocketUnsureRule,
  tunnelVariableRule,
  unknownPlugOrSlotRule,
  unlistedSdkRule,
  unpairedHostPlugRule,
  wrongOwnerRule,
} from "./rules.js";
import * as tables from "./tables.js";

/** The rules that a launch can raise. */
const launchRules = {
  "unlisted-sdk": unlistedSdkRule,
  "sketch-not-made": sketchNotMadeRule,
  "needless-channel": needlessChannelRule,
  "sdk-name-mismatch": sdkNameMismatchRule,
  "base-mismatch": baseMismatchRule,
  "name-taken": nameTakenRule,
  "wrong-owner": wrongOwnerRule,
  "architecture-clash": architectureClashRule,
  "skipped-in-vm": skippedInVmRule,
  "unknown-plug-or-slot": unknownPlugOrSlotRule,
  "swapped-ends": swappedEndsRule,
  "invalid-bind": invalidBindRule,
  "bind-mismatch": bindMismatchRule,
  "bound-plug-connected": boundPlugConnectedRule,
  "interface-mismatch": interfaceMismatchRule,
  "mount-target-clash": mountTargetClashRule,
  "repeated-connection": repeatedConnectionRule,
  "manual-connection": manualConnectionRule,
  "several-slots": severalSlotsRule,
  "unpaired-host-plug": unpairedHostPlugRule,
  "host-port-clash": hostPortClashRule,
  "tunnel-variable": tunnelVariableRule,
  "tunnel-protocol": tunnelProtocolRule,
  "tunnel-port-missing": tunnelPortMissingRule,
  "tunnel-privileged-port": tunnelPrivilegedPortRule,
  "tunnel-socket-location": tunnelSocketLocationRule,
  "tunnel-socket-unsure": tunnelSocketUnsureRule,
  "input-too-large": inputTooLargeRule,
};

export type LaunchCode = keyof typeof launchRules;

export const launchFacts: LaunchFacts = {
  tables,
  patterns,
  rules: launchRules,
  defaults: {
    plug: { mount: { "read-only": false }, tunnel: { endpoint: "" } },
    slot: { secret: { collection: "default" }, tunnel: { endpoint: "" } },
  },
};
