from ding2tei.cli import program

raise SystemExit(program())
