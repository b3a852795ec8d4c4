// A file rather than an inline script, which a content security policy would bar.

import { _mountSite } from "./longhand.js";

_mountSite();
