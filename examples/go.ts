import { builtSdk } from "workshop-defs";

/** A packed Go SDK, as SDKcraft would describe it. */
export const go = builtSdk("go")
  .title("Go SDK")
  .version("1.25.1")
  .summary("The Go programming language")
  .description(
    "Brings the Go compiler and its tools into a workshop, and keeps the module cache\n" +
      "on the host between one refresh and the next.\n",
  )
  .base("ubuntu@24.04")
  .architecture("amd64")
  .license("LGPL-2.1")
  .sdkcraftStartedAt("2026-04-12T08:30:00Z")
  .mountPlug("mod-cache", { "workshop-target": "/home/workshop/go/pkg/mod" });
