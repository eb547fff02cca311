"""A program written against any release keeps working."""

import pytest

from tests.released.offered import offered_names
from tests.support.helpers import ROOT


@pytest.mark.parametrize("path", sorted(ROOT.glob("tests/released/stored/*/names.txt")), ids=lambda p: p.parent.name)
def test_every_released_name_is_still_offered(path):
    released = set(path.read_text("utf-8").splitlines())
    assert len(released) > 800
    assert sorted(released - offered_names()) == []
