// The whole of Hydrogen, talking to the homeserver that the page's address names.
import { createNavigation, createRouter, FeatureSet, Platform, RootViewModel } from "hydrogen-view-sdk";

const olm = { wasm: "/olm/olm.wasm", wasmBundle: "/olm/olm.js", legacyBundle: "/olm/olm_legacy.js" };
const platform = new Platform({
  container: document.body,
  assetPaths: { olm, serviceWorker: "/sw.js", worker: "/assets/main.js", downloadSandbox: "/assets/download-sandbox.html" },
  config: { defaultHomeServer: new URLSearchParams(location.search).get("homeserver") },
});
await platform.init();
const navigation = createNavigation();
platform.setNavigation(navigation);
const urlRouter = createRouter({ navigation, history: platform.history });
urlRouter.attach();
const model = new RootViewModel({ platform, navigation, urlRouter, features: new FeatureSet() });
await model.load();
platform.createAndMountRootView(model);
