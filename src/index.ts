/** The main entry point. It uses no Node built-in, so it also runs in a browser. */
export * from "../generated/index.js";
export type { Connection } from "../runtime/workshop/connect.js";
export type { Endpoint, NetworkEndpoint, SocketEndpoint } from "../runtime/workshop/endpoint.js";
export { type DerivedSdk, type DeriveOptions, deriveSdks } from "./derive.js";
export { parseEndpoint } from "./interfaces/endpoint.js";
export { type ResolvedMountPlug, resolveMountPlug } from "./interfaces/mount.js";
export {
  checkTunnel,
  type Tunnel,
  type TunnelOptions,
  type TunnelPair,
  type TunnelSide,
} from "./interfaces/tunnel.js";
export { schemas, type StandardSchema } from "./standard-schema.js";
export { type KnownSdks, resolveWorkshop } from "./workshop/resolve.js";
export { parse } from "./yaml/parse.js";
