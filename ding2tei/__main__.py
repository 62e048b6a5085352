from ding2tei.cli import main

raise SystemExit(main())
