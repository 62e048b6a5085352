"Luchs {m}; Nordluchs {m} (Lynx lynx) [zool.] :: lynx":
  Luchs: {note: [Lynx lynx], search: [Lynx lynx]}
"Kilovolt {n} (KV) :: kilovolt":
  Kilovolt: {abbrev: [KV], note: []}
"Milchquote {f} (EU) :: milk quota":
  Milchquote: {abbrev: [], note: [EU]}
"etw. zuknöpfen {vt} :: to button sth. (up)":
  button: {variant: [button up]}
"(Regen) nachlassen {vi} :: to ease off":
  nachlassen: {note: [Regen], phrase: []}
"knorrig (knorzig) werden {vi} :: to gnarl":
  knorrig (knorzig) werden: {variant: [knorrig werden, knorzig werden]}
"die Ableitung von g(x) bilden :: lead (II) oxide":
  die Ableitung von g(x) bilden: {variant: []}
  lead (II) oxide: {variant: []}
"Kerne aus etw. entfernen {vt} :: to core sth.":
  Kerne aus etw. entfernen: {search: [Kerne entfernen]}
"Norwegen {n} (Kfz: /N/) :: Norway":
  Norwegen: {note: ["Kfz: N"], search: ["N"]}
"(Lohn-) Erhöhung {f} :: rise":
  Erhöhung: {phrase: [Lohnerhöhung]}
"mit (Zahlen, Daten) hantieren :: to mumble (mutter) sth. to oneself":
  mit (Zahlen, Daten) hantieren: {variant: [mit Zahlen hantieren, mit Daten hantieren]}
  mumble (mutter) sth. to oneself: {variant: [mumble sth. to oneself, mutter sth. to oneself]}
"unterhalb {prp} (von) :: under {prp} (from below)":
  unterhalb: {colloc: [von], note: []}
  under: {colloc: [], note: [from below]}
"subkutan; unter der Haut (liegend/gelegen) {adj} :: winter rubber; snow tyre (tire [Am.]) (also [fig.])":
  unter der Haut: {variant: [unter der Haut liegend, unter der Haut gelegen], note: []}
  subkutan: {note: []}
  snow tyre: {variant: [snow tire], form_usg: [Am.], note: ["also [fig.]"]}
  winter rubber: {note: ["also [fig.]"]}
"Gast {m} :: hanger-on (often [pej.])":
  hanger-on: {variant: [], note: ["often [pej.]"]}
