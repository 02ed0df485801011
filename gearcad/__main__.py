from gearcad.cli.main import main

raise SystemExit(main())
