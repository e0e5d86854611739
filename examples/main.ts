/** `npm run example` prints the files of two SDKs. */
import { ccache } from "./ccache.js";
import { go } from "./go.js";

for (const sdk of [ccache.hook("setup-base", "apt-get install -y ccache\n"), go]) {
  for (const [path, text] of Object.entries(sdk.files())) console.log(`# ${path}\n${text}`);
}
