"""The `hexcert` command, which is the same code as the one that Cargo builds."""

import sys

from . import _native


def main() -> int:
    return _native.command(["hexcert", *sys.argv[1:]])


if __name__ == "__main__":
    sys.exit(main())
