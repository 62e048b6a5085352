# yaml-language-server: $schema=../../schemas/fixes.schema.json
version: 1
dialect: es-de
release: 0.0i 2022-08-31
extends: 0.0i 2012-03-05
fixes:
  - id: gender-unclosed
    why: The gender at the end of the line lacks its closing brace.
    pattern: '\{([mfn])$'
    replace: '{\1}'
    expect: 3
