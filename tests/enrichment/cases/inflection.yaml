"Teich {m}; See {m}; Saal {m} | Säle {pl}; Seen {pl} :: pond; lake | lakes; ponds":
  Teich: {infl: []}
  See: {infl: [Seen]}
  Saal: {infl: [Säle]}
  pond: {infl: [ponds]}
"Reif {m}; Reifen {m} | Reifen {pl} :: hoop | hoop":
  Reifen: {infl: [Reifen]}
  hoop: {infl: []}
"alter Mann {m}; Beamter {m} | alte Männer {pl}; Beamten {pl} :: old man; packhorse | old men; pack horses":
  alter Mann: {infl: [alte Männer]}
  Beamter: {infl: [Beamten]}
  old man: {infl: [old men]}
  packhorse: {infl: [pack horses]}
"etw. aufessen {vt} | aufgegessen | du isst auf | aß auf | er/sie hat/hatte aufgegessen :: to eat up <> sth. | eaten up | you eat up | ate up | he/she has/had eaten up":
  aufessen: {infl: [aufgegessen, isst auf, aß auf], tns: [pstp, pres, past], per: ["2"], example: []}
  eat up: {infl: [eaten up, ate up], example: []}
"verbessern; ändern {vt} | geändert; verbessert | verbessert | verbesserte | unverbessert {adj} :: to amend | amended | amends | amended | unamended":
  verbessern: {infl: [verbessert, verbessert, verbesserte], tns: [pstp, pres, past]}
  ändern: {infl: [geändert]}
  amend: {infl: [amended, amends, amended], tns: [pstp, pres, past]}
"ein Pferd absatteln {v} | absattelnd :: to aim at sth. | aiming":
  ein Pferd absatteln: {infl: [absattelnd]}
  aim at: {infl: [aiming]}
"aufgeben {vt} | gebend :: to give up | giving":
  aufgeben: {infl: []}
  give up: {infl: []}
"gut {adj} | besser | am besten :: good | better | best":
  gut: {infl: [besser, am besten]}
  good: {infl: [better, best]}
"rein {adj} | Reiniger {m} :: clean | cleaner":
  clean: {infl: []}
"Angeber {m}; Geck {m} [pej.] | Gecken {pl} :: fop | fops":
  Gecken: {reg: [pej.], base: [Geck]}
  fops: {pos: [n], number: [pl], base: [fop]}
"wandern {vi} | gewandert :: to hike | hiked":
  gewandert: {pos: [v], own_tns: [pstp], base: [wandern]}
"Zeh {m}; Zehe {f} | Zehen {pl} :: toe | toes":
  Zehen: {base: [Zeh, Zehe]}
"Page {m}; Pagen {pl} :: bellhop":
  Page: {infl: [Pagen]}
"über etw. verfügen {vi} | verfügt über :: to control sth. | controlled":
  verfügen: {infl: [verfügt]}
  verfügt über: {base: [verfügen]}
"etw. wiederaufbauen {vt} | baut wieder auf :: to rebuild sth. | rebuilds":
  wiederaufbauen: {infl: [baut wieder auf]}
"keuchen {vi} | keuchend :: to huff and puff | huffing and puffing":
  huff and puff: {infl: [huffing and puffing]}
"Schwager {m} | Schwäger {pl} | Nadelöhr {n} | Nadelöhre {pl} :: brother-in-law | brothers-in-law | eye of a needle | eyes of needles":
  brother-in-law: {infl: [brothers-in-law]}
  eye of a needle: {infl: [eyes of needles]}
"Ruder {n} | Ruder :: oar | oars":
  oars: {number: [pl], base: [oar]}
"Antwort {f} | keine Antwort :: reply | no reply":
  Antwort: {infl: []}
"werfen {vt} | geworfen | du wirfst | wirf! | Wirf! :: to throw | thrown | you throw | throw! | Throw!":
  werfen: {infl: [geworfen, wirfst, wirf]}
  you throw: {own_tns: [pres], base: [throw]}
  throw!: {base: [throw]}
  Wirf!: {base: []}
"Reifen {m} | Reifen {pl} :: heavy (truck) tyre/tire | heavy tyres/tires":
  heavy tyres/tires: {number: [pl], base: [heavy (truck) tyre/tire]}
