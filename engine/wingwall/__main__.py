"""`python -m wingwall`."""

from wingwall.cli import main

main()
