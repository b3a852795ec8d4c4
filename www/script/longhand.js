// The module that pages load: it defines the element and exports the API.

import { configure } from "./core.js";
import { defineElement } from "./element.js";
import { hosted } from "./hosted.js";

configure(hosted);
defineElement();

export { code, examine, find, lessons, pack, run, time, trace } from "./api.js";
export { mountSite as _mountSite } from "./core.js";
