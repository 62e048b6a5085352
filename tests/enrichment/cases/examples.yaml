"Haus {n} | in den Häusern | Hausboot {n} | Das Rathaus brennt. :: house | in the houses | house boat | The town hall is on fire.":
  Haus: {example: [in den Häusern], see: [Hausboot, Das Rathaus brennt.]}
  house: {example: [in the houses]}
"anrufen {vt} | Er rief mich an. | Er rief laut. :: to ring up | He rang me up. | He rang loudly.":
  anrufen: {example: [Er rief mich an.]}
  ring up: {example: [He rang me up.]}
"Ei {n} | Ein Mann kam. :: egg | A man came.":
  Ei: {example: []}
"kalt {adj} | ein kalter Tag :: cold | a cold day":
  kalt: {example: [ein kalter Tag], infl: []}
"Essen {n} | Wir essen jetzt. :: meal | We eat now.":
  Essen: {example: []}
"Guten Tag! | Tag {m} :: Good day! | day":
  Tag: {example: []}
"breit gefächert {adj} | breit gefächerte Interessen :: wide-ranging | wide-ranging interests":
  breit gefächert: {example: [breit gefächerte Interessen]}
"ein Zelt abbauen {vt} | abbauend | abgebaut | Das Lager wurde abgebaut. :: to strike a tent | striking | struck | Camp was struck.":
  ein Zelt abbauen: {search: [abbauen], example: [Das Lager wurde abgebaut.]}
  strike a tent: {search: [strike]}
"Fehler {m} | Fehler {pl} | ein grober Fehler :: to give oneself up | x | to give up smoking":
  Fehler: {example: [ein grober Fehler]}
  give oneself up: {example: []}
"ein Bild von etw. zeigen {v} | Sie zeigte ein Bild ihres Hauses. :: to picture sth. | She pictured her house.":
  ein Bild von etw. zeigen: {example: [Sie zeigte ein Bild ihres Hauses.]}
"Anlauf {m}; Anlaufen {n}; leiser Wink {m} | beim Anlaufen | Leise Winke helfen nicht. :: start | at the start | Hints do not help.":
  Anlauf: {example: []}
  Anlaufen: {example: [beim Anlaufen]}
  leiser Wink: {example: [Leise Winke helfen nicht.]}
