// For a site generator that can add only plain scripts to its pages, as MkDocs before 1.5: loads the module.

import("./pusch-grid.js");
