"""Run the command line as `python -m tailarea`."""

import sys

from tailarea._cli import main

if __name__ == "__main__":
    sys.exit(main())
