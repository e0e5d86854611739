import { inProjectSdk, workshop } from "workshop-defs";

/** Offers a folder that other SDKs can mount. */
export const store = inProjectSdk("store")
  .summary("Shared test data")
  .mountSlot("fixtures", { "workshop-source": "/srv/fixtures" })
  .hook("setup-base", "mkdir -p /srv/fixtures\n");

/** Reads that folder, and serves HTTP inside the workshop. */
export const api = inProjectSdk("api")
  .summary("The project's own server")
  .mountPlug("data", { "workshop-target": "/var/lib/api", "read-only": true })
  .tunnelSlot("http", { endpoint: 8080 });

/** The host's plug `http` finds the slot of its name by itself. The mount has to be listed. */
export const dev = workshop("dev")
  .base("ubuntu@24.04")
  .sdk("go", { channel: "1.25" })
  .sdk(store)
  .sdk(api)
  .sdk("system", { plugs: { http: { interface: "tunnel", endpoint: 8080 } } })
  .connect(api.plugRef("data"), store.slotRef("fixtures"))
  .action("test", "go test ./...");

export default dev;
