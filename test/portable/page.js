import { kernel } from "@zalgo/common/internal";
import { checkVectors } from "./checks.js";

const load = async (name) => (await fetch(`/vectors/${name}`)).json();
globalThis.report = checkVectors(load).then((report) => ({ ...report, engine: kernel().engine }));
