"matt; stumpf {adj} (Lack) :: dull":
  matt: {note: [Lack]}
  stumpf: {note: [Lack]}
"Blatt {n} (Papier); Klinge {f} (Messer) :: blade":
  Blatt: {note: [Papier]}
  Klinge: {note: [Messer]}
"dämpfen; abschwächen {vt} :: to soften":
  dämpfen: {subc: [trans]}
"zerfallen; sich auflösen {vr} :: to disintegrate":
  zerfallen: {subc: []}
"sich zanken; streiten {vi} :: to squabble":
  zanken: {subc: [refl]}
"etw. wagen; riskieren {vt} :: to venture; to risk sth.":
  riskieren: {colloc: [etw.]}
  venture: {colloc: [sth.], trans: [etw. wagen, riskieren]}
"Kern {m} [bot.]; Nukleus {m} [phys.] :: nucleus":
  Kern: {dom: [bot.]}
  Nukleus: {dom: [phys.]}
"etw. abtasten; palpieren [med.] {vt} :: to feel sth.":
  abtasten: {dom: [], subc: [trans]}
  palpieren: {dom: [med.]}
"Ampel {f}; Lichtzeichenanlage {f} [adm.] [auto] :: traffic light":
  Ampel: {dom: [auto], reg: []}
  Lichtzeichenanlage: {dom: [auto], reg: [adm.]}
"jdn. um etw. bringen; betrügen {vt} :: to swindle; to con sb. out of sth.":
  betrügen: {colloc: [jdn., um etw.]}
  swindle: {colloc: [sb., out of sth.]}
"jdn. drängen; nötigen, etw. zu tun {vt} :: to urge sb. to do sth.":
  drängen: {colloc: [jdn., etw. zu tun]}
  nötigen: {colloc: [jdn., etw. zu tun]}
"sich jdm. fügen; parieren {v} :: to obey":
  parieren: {colloc: []}
"Reingewinn; Nettogewinn {m}; Ergebnis; Erlaubnis {f} :: net profit":
  Reingewinn: {gen: [masc], number: [sg]}
  Ergebnis: {gen: []}
"etw. mit Lack überziehen; lackieren; glänzend machen; den Pinsel schwingen {vt} :: to varnish sth.":
  lackieren: {colloc: [etw.]}
  glänzend machen: {colloc: [etw.]}
  den Pinsel schwingen: {colloc: []}
"Rückgrat {n}; Wirbelsäule {f} (oft fälschlich: Wirbelseule) :: wherever else; where (else)":
  Rückgrat: {note: []}
  wherever else: {note: []}
"Alter {n} (einer Person); Dauer {f} (einer Sache) :: age":
  Alter: {colloc: [], note: [einer Person]}
"Katze {f} :: cat; kat (used to represent playful spelling)":
  cat: {note: []}
