import { inProjectSdk } from "workshop-defs";

/** An in-project SDK that keeps a compiler cache when the workshop is refreshed. */
export const ccache = inProjectSdk("ccache")
  .version("0.1")
  .summary("Shared ccache")
  .description("Keeps the compiler's cache on the host,\nso that it outlives each refresh.\n")
  .mountPlug("ccache", { "workshop-target": "/home/workshop/.cache/ccache" });
