# yaml-language-server: $schema=../../schemas/fixes.schema.json
version: 1
dialect: es-de
release: 0.0i 2012-03-05
fixes:
  - id: separator-twice
    why: The separator is written twice.
    find: ":: ::"
    replace: "::"
    expect: 1
  - id: gender-unclosed
    why: The gender at the end of the line lacks its closing brace.
    pattern: '\{([mfn])$'
    replace: '{\1}'
    expect: 4
  - id: besetzung-bracket
    why: A stray bracket stands before the gender.
    find: "Besetzung ({f}"
    replace: "Besetzung {f}"
    expect: 1
  - id: colon-for-semicolon
    why: A colon stands between two translations, where a semicolon was meant.
    pattern: '(?<=[^ :]): '
    replace: "; "
    expect: 6
  - id: olympische-spiele-dash
    why: The dash says that German has no abbreviation; it is not one itself.
    find: ":: - : Olympische"
    replace: ":: Olympische"
    expect: 1
    upstream: false
  - id: monstruoso-translation
    why: The translation is missing; only its tag is there.
    find: "monstruoso {adj} :: {adj}"
    replace: "monstruoso {adj} :: monströs {adj}"
    expect: 1
