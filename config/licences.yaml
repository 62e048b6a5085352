# yaml-language-server: $schema=../schemas/config.schema.json
# Licences by SPDX id, less its -only or -or-later. `names` are other names for the id, and hold for all its versions.
# A row with no version is for a header that gives none: GNU's licences then allow any, and CC0 has only one.
version: 1
licences:
  GPL: {url: "https://www.gnu.org/licenses/gpl.html", names: [General Public]}
  GPL-1.0: {url: "https://www.gnu.org/licenses/old-licenses/gpl-1.0.html"}
  GPL-2.0: {url: "https://www.gnu.org/licenses/old-licenses/gpl-2.0.html"}
  GPL-3.0: {url: "https://www.gnu.org/licenses/gpl-3.0.html"}
  LGPL-2.0: {url: "https://www.gnu.org/licenses/old-licenses/lgpl-2.0.html", names: [Lesser General Public, Library General Public, Lesser GPL]}
  LGPL-2.1: {url: "https://www.gnu.org/licenses/old-licenses/lgpl-2.1.html"}
  LGPL-3.0: {url: "https://www.gnu.org/licenses/lgpl-3.0.html"}
  AGPL-3.0: {url: "https://www.gnu.org/licenses/agpl-3.0.html", names: [Affero General Public, Affero GPL]}
  GFDL: {url: "https://www.gnu.org/licenses/fdl-1.3.html", names: [Free Documentation, FDL]}
  GFDL-1.1: {url: "https://www.gnu.org/licenses/old-licenses/fdl-1.1.html"}
  GFDL-1.2: {url: "https://www.gnu.org/licenses/old-licenses/fdl-1.2.html"}
  GFDL-1.3: {url: "https://www.gnu.org/licenses/fdl-1.3.html"}
  CC0: {url: "https://creativecommons.org/publicdomain/zero/1.0/", names: [CC Zero]}
  CC0-1.0: {url: "https://creativecommons.org/publicdomain/zero/1.0/"}
  CC-BY-1.0: {url: "https://creativecommons.org/licenses/by/1.0/", names: [CC Attribution]}
  CC-BY-2.0: {url: "https://creativecommons.org/licenses/by/2.0/"}
  CC-BY-2.5: {url: "https://creativecommons.org/licenses/by/2.5/"}
  CC-BY-3.0: {url: "https://creativecommons.org/licenses/by/3.0/"}
  CC-BY-4.0: {url: "https://creativecommons.org/licenses/by/4.0/"}
  CC-BY-SA-1.0: {url: "https://creativecommons.org/licenses/by-sa/1.0/", names: [CC Attribution-ShareAlike]}
  CC-BY-SA-2.0: {url: "https://creativecommons.org/licenses/by-sa/2.0/"}
  CC-BY-SA-2.5: {url: "https://creativecommons.org/licenses/by-sa/2.5/"}
  CC-BY-SA-3.0: {url: "https://creativecommons.org/licenses/by-sa/3.0/"}
  CC-BY-SA-4.0: {url: "https://creativecommons.org/licenses/by-sa/4.0/"}
  CC-BY-NC-3.0: {url: "https://creativecommons.org/licenses/by-nc/3.0/", names: [CC Attribution-NonCommercial], free: false}
  CC-BY-NC-4.0: {url: "https://creativecommons.org/licenses/by-nc/4.0/", free: false}
  CC-BY-NC-SA-3.0: {url: "https://creativecommons.org/licenses/by-nc-sa/3.0/", names: [CC Attribution-NonCommercial-ShareAlike], free: false}
  CC-BY-NC-SA-4.0: {url: "https://creativecommons.org/licenses/by-nc-sa/4.0/", free: false}
  CC-BY-ND-3.0: {url: "https://creativecommons.org/licenses/by-nd/3.0/", names: [CC Attribution-NoDerivatives], free: false}
  CC-BY-ND-4.0: {url: "https://creativecommons.org/licenses/by-nd/4.0/", free: false}
  CC-BY-NC-ND-3.0: {url: "https://creativecommons.org/licenses/by-nc-nd/3.0/", names: [CC Attribution-NonCommercial-NoDerivatives], free: false}
  CC-BY-NC-ND-4.0: {url: "https://creativecommons.org/licenses/by-nc-nd/4.0/", free: false}
  Apache-2.0: {url: "https://spdx.org/licenses/Apache-2.0.html"}
  BSD-2-Clause: {url: "https://spdx.org/licenses/BSD-2-Clause.html"}
  BSD-3-Clause: {url: "https://spdx.org/licenses/BSD-3-Clause.html"}
  MIT: {url: "https://spdx.org/licenses/MIT.html"}
  MPL-2.0: {url: "https://spdx.org/licenses/MPL-2.0.html", names: [Mozilla Public]}
  ODbL-1.0: {url: "https://spdx.org/licenses/ODbL-1.0.html", names: [Open Database]}
  Unlicense: {url: "https://spdx.org/licenses/Unlicense.html"}
