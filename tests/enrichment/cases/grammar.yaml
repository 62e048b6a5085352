"Gummi {m,n} :: rubber":
  Gummi: {pos: [n], gen: [masc, neut], number: [sg]}
  rubber: {pos: [n], gen: [], number: []}
"Ferien {f} {pl} :: holidays":
  Ferien: {gen: [fem], number: [pl]}
"neben {prp; wo? +Dat.; wohin? +Akk.} :: beside":
  neben: {pos: [prep], colloc: ["[wo? + dat]", "[wohin? + acc]"]}
"rasch; zügig {adj} :: swift; quickly {adv}":
  rasch: {pos: [adj]}
  swift: {pos: [adv]}
"Lauf {m}; laufen {vi} :: run":
  run: {pos: []}
"trinken {vt} :: to drink {drank; drunk}":
  drink: {pos: [v], subc: [], infl: [drank, drunk], tns: [past, pstp]}
"schwingen :: to swing {swung (swang [obs.]); swung}":
  swing: {infl: [swung, swang, swung], form_usg: [obs.], time: []}
  schwingen: {pos: [v]}
"bis heute :: to date":
  to date: {pos: [], search: [date]}
"zu meiner Freude :: to my delight":
  to my delight: {pos: []}
"Ding {xy} :: thing":
  Ding: {note: [xy], pos: []}
"Paradeiser {m} [Ös.]; Tomate {f} [ugs.] [bot.] | Paradeiser {pl} :: tomato | tomatoes":
  Paradeiser: {geo: [Ös.], reg: [], dom: [bot.]}
  tomato: {dom: [bot.], reg: [], trans_usg: [Ös., ugs., bot.]}
  tomatoes: {dom: [bot.], number: [pl], base: [tomato]}
"Kurs {m} [naut.]; Richtung {f} :: course":
  Richtung: {dom: []}
  course: {dom: []}
"Antlitz {n} :: countenance [formal, rare]":
  countenance: {reg: [formal], plev: [rare], hint: []}
"Hainbuche {f}; (Carpinus) [bot.] :: hornbeam":
  Hainbuche: {note: [Carpinus], dom: [bot.], syn: []}
"(Xenia spp.) [zool.] :: pulse coral":
  Xenia spp.: {trans: [pulse coral]}
"Verein {m}, /e. V./ :: society":
  Verein: {abbrev: [e. V.]}
"Glaziologie {f} | Glaziologe {m} ~Glaziologie ~Eis :: glaciology | glaciologist":
  Glaziologe: {see: [Glaziologie, Eis]}
"Archiv der Stadtverwaltung {f} :: city archive":
  Archiv der Stadtverwaltung: {pos: [n], gen: []}
"kreiseln {vi} :: to spin, to whirl":
  spin: {pos: [v], syn: [whirl]}
"mit wenig Wirkung :: to little effect":
  to little effect: {pos: []}
"nicht weichen | einen Antrag ablehnen :: not to budge | to reject a motion.":
  not to budge: {pos: [v]}
  reject a motion.: {pos: [v]}
