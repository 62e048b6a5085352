"jdm. etw. gönnen {vt} :: to grant sb. sth.":
  gönnen: {colloc: [jdm., etw.], phrase: [jdm. etw. gönnen]}
  grant: {colloc: [sb., sth.], trans: [jdm. etw. gönnen]}
"etw. in etw. stopfen {vt} :: to cram sth. into sth.":
  stopfen: {colloc: [etw., in etw.]}
  cram: {colloc: [sth., into sth.]}
"über etw. ragen {vi} :: to tower above/over sth.":
  tower above/over: {variant: [tower above, tower over], search: [tower]}
"sich (an einem Ort) breitmachen {vr} :: to be careful to do sth.":
  breitmachen: {colloc: [sich, an einem Ort]}
  be careful: {colloc: [to do sth.]}
"jdn./ein Tier antreiben {vt} :: to urge sb. on":
  antreiben: {colloc: [jdn./ein Tier]}
  urge sb. on: {search: [urge on]}
"außer sich sein {v} :: to keep to oneself":
  außer sich sein: {colloc: []}
  keep to oneself: {colloc: []}
"über jds. Fehler hinwegsehen :: sth. escapes sb.’s notice":
  über jds. Fehler hinwegsehen: {colloc: []}
  sth. escapes sb.’s notice: {colloc: []}
"jds. Ersparnisse {pl}; Angst {f} vor etw. :: sb.’s savings; fear of sth.":
  Ersparnisse: {colloc: [jds.]}
  Angst: {colloc: [vor etw.]}
  savings: {colloc: [sb.’s]}
  fear: {colloc: [of sth.]}
"es jdm. heimzahlen {v} :: to pay back":
  es jdm. heimzahlen: {search: [es heimzahlen, heimzahlen]}
"etw. steht jdm. zu; etw. :: sth.":
  etw. steht jdm. zu: {colloc: []}
  etw.: {colloc: []}
"Streit {m} (mit jdm./über etw.) (lautstark) :: row (about)":
  Streit: {colloc: [mit jdm./über etw.], note: [lautstark]}
  row: {colloc: [about]}
"das Licht löschen :: to switch off <> the light in a room":
  switch off the light in a room:
    phrase: [switch off the light in a room, switch the light off in a room]
    search: [switch off]
"etw. einrichten {vt} :: to put in place ⇆ sth.":
  put in place: {phrase: [put in place sth., put sth. in place]}
"sich schonen {vr} :: (not) to spare oneself":
  spare: {phrase: [not to spare oneself, spare oneself]}
"die Last auf sich nehmen {v} | an sich | bis auf etw. :: to bear it | by oneself | except sth.":
  die Last auf sich nehmen: {search: []}
  an sich: {colloc: []}
  bis auf etw.: {colloc: []}
  by oneself: {colloc: []}
"jd., der sich gern drückt :: shirker":
  jd., der sich gern drückt: {search: []}
"Schmerzgrenze {f} :: limit of what sb. can bear":
  limit of what sb. can bear: {search: []}
"vermitteln {vi} :: to mediate between sb. and sb.":
  mediate between sb. and sb.: {search: []}
"(Mantel, Schal usw.) ablegen {vt} | (kalter, dichter) Nebel {m} :: to ally yourself with/to sb. | to write off sth. against tax":
  ablegen: {phrase: [Mantel ablegen, Schal ablegen]}
  Nebel: {phrase: [kalter Nebel, dichter Nebel, "kalter, dichter Nebel"]}
  ally: {search: [ally yourself with, ally yourself to, ally yourself]}
  write off sth. against tax: {search: [write off against tax]}
"im Hinblick auf etw. {prp} | Nutzen aus etw. ziehen :: regarding sth. | to make capital out of sth.":
  im Hinblick auf: {colloc: [etw.]}
  make capital out of: {search: [make capital]}
