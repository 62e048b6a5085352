# Fixes for one release of Ding, applied after the bundled ones. For example:
#
# fixes:
#   - id: typo-birne
#     why: Two letters are swapped.
#     find: Brine {f}
#     replace: Birne {f}
#     expect: 1
version: 1
dialect: de-en
release: "devel 2023-01-30"
fixes: []
