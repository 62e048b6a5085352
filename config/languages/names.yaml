# yaml-language-server: $schema=../../schemas/config.schema.json
# Languages that headers call by another name than ISO 639 does.
version: 1
languages:
  ky: {name: Kyrgyz, iso3: kir}
  pa: {name: Punjabi, iso3: pan}
  ps: {name: Pashto, iso3: pus}
  sl: {name: Slovene, iso3: slv}
  ug: {name: Uyghur, iso3: uig}
  yue: {name: Cantonese, iso3: yue}
