/** What the code of a launch is handed: the generated tables, patterns and rules that it reads. */
import type { Rule } from "../validation/diagnostic.js";

export type LaunchCode =
  | "base-mismatch"
  | "bind-mismatch"
  | "bound-plug-connected"
  | "host-port-clash"
  | "input-too-large"
  | "interface-mismatch"
  | "invalid-bind"
  | "manual-connection"
  | "mount-target-clash"
  | "name-taken"
  | "needless-channel"
  | "repeated-connection"
  | "sdk-name-mismatch"
  | "several-slots"
  | "sketch-not-made"
  | "skipped-in-vm"
  | "swapped-ends"
  | "unknown-plug-or-slot"
  | "unlisted-sdk"
  | "unpaired-host-plug"
  | "wrong-owner"
  | `tunnel-${"direction" | "port-missing" | "privileged-port" | "protocol" | "socket-location" | "socket-unsure" | "variable"}`;

interface MountOwner {
  readonly id: number;
  readonly mode: number;
}

export interface LaunchFacts {
  readonly rules: Readonly<Record<LaunchCode, Rule>>;
  readonly patterns: {
    readonly foreignVariablePattern: RegExp;
    readonly loopbackPattern: RegExp;
    readonly socketPattern: RegExp;
    readonly userFolderPattern: RegExp;

    readonly socketVariable: string;
  };
  readonly tables: {
    readonly autoConnection: Readonly<Record<string, "system" | "namesake">>;
    readonly hostAddresses: Readonly<Record<string, string>>;
    readonly hostAliases: readonly [string, ...string[]];
    readonly limits: { readonly bytes: number; readonly connections?: number };
    readonly mountDefaults: {
      readonly sdkRoot: string;
      readonly userFolders: readonly string[];
      readonly user: MountOwner;
      readonly root: MountOwner;
      readonly readOnly: boolean;
    };
    readonly projectPrefix: string;
    readonly protocols: readonly [Protocol, ...Protocol[]];
    readonly sdkPrefixes: readonly string[];
    readonly sketchSdkName: string;
    readonly systemInterfaces: Readonly<
      Record<"builtIn" | "plug" | "slot" | "exclusive", readonly string[]>
    >;
    readonly systemSdk: { readonly name: string; readonly lowestPort: number };
    readonly virtualMachine: { readonly runtime: string; readonly interfaces: readonly string[] };
  };
}

export type Protocol = "tcp" | "udp";
