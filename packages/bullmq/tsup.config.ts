import { layerBuild } from "../c-api/build/entries.ts";

export default layerBuild({ loadsPeers: true });
