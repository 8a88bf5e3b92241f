import { expose } from "comlink";
import * as jobs from "./index.ts";

expose({ ...jobs });
