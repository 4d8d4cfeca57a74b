// mdBook adds only classic scripts, and renames them. Septet's own files stay in src/septet/.

/* global path_to_root */
import(new URL(`${path_to_root}septet/septet.js`, location.href).href);
