/** The main entry point. It uses no Node built-in, so it also runs in a browser. */
export * from "../generated/index.js";
export { type DerivedSdk, type DeriveOptions, deriveSdks } from "./derive.js";
export {
  type Endpoint,
  type NetworkEndpoint,
  parseEndpoint,
  type SocketEndpoint,
} from "./interfaces/endpoint.js";
export { type ResolvedMountPlug, resolveMountPlug } from "./interfaces/mount.js";
export {
  checkTunnel,
  type Tunnel,
  type TunnelOptions,
  type TunnelPair,
  type TunnelSide,
} from "./interfaces/tunnel.js";
export { schemas, type StandardSchema } from "./standard-schema.js";
export { parse } from "./yaml/parse.js";
