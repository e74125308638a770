"""The end-to-end tests whose names begin with slow_, which `make test` leaves to test-rest."""

from support import ROOT


def load_tests(loader, _tests, _pattern):
    loader.testMethodPrefix = "slow_"
    return loader.discover(ROOT / "tests")
