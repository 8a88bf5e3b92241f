import { expose } from "comlink";
import * as jobs from "./jobs/index.ts";

expose({ ...jobs });
