/** `npm run example` prints the files of two single SDKs, and of a project. */
import { ccache } from "./ccache.js";
import { go } from "./go.js";
import { dev } from "./project.js";

for (const builder of [ccache.hook("setup-base", "apt-get install -y ccache\n"), go, dev]) {
  for (const [path, text] of Object.entries(builder.files())) console.log(`# ${path}\n${text}`);
}
