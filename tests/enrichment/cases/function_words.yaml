"die Legislative {f} [pol.] :: the legislature":
  Legislative: {gen: [fem], phrase: [die Legislative], trans: [the legislature]}
  legislature: {phrase: [the legislature], trans: [die Legislative]}
"die Boulevardpresse {f} :: the tabloid press":
  tabloid press: {phrase: [the tabloid press]}
"der stationäre Handel {m} :: brick-and-mortar retail":
  der stationäre Handel: {search: [stationärer Handel]}
"die Oberhand gewinnen {v} :: to prevail":
  die Oberhand gewinnen: {search: [], phrase: []}
"ein wenig {adv} :: a little":
  ein wenig: {search: []}
  a little: {search: []}
"startklar sein {v} :: to be ready to go":
  startklar sein: {search: [startklar]}
  be ready to go: {search: [ready to go]}
"für etw. berühmt sein {v} :: to be famous for sth.":
  berühmt sein: {search: [berühmt]}
  be famous for: {search: [be famous, famous for, famous]}
"ein Krösus :: a Croesus":
  Krösus: {pos: [n], phrase: [ein Krösus]}
  Croesus: {pos: [n], phrase: [a Croesus]}
