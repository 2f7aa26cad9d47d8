"""The solver on limits that leave no room at all."""

import numpy as np
import pytest
from scipy import sparse

from indexbook.limits.nearest import Limits, nearest_weights


def limits(*rows):
    """Each row is (level, members, lower, upper)."""
    levels, members, lower, upper = (np.array(cells) for cells in zip(*rows, strict=True))
    return Limits(sparse.csr_array(members.astype(float)), levels, lower.astype(float), upper.astype(float))


START = np.array([0.5, 0.3, 0.2])


def test_neutrality_twice_over_can_force_a_weight_to_zero():
    crossing = limits(
        (0, [1, 1, 0], 0.4, 0.4), (0, [0, 0, 1], 0.6, 0.6), (1, [1, 0, 0], 0.4, 0.4), (1, [0, 1, 1], 0.6, 0.6)
    )
    assert nearest_weights(START, crossing) == pytest.approx([0.4, 0, 0.6], abs=1e-10)


@pytest.mark.parametrize(("missed_by", "is_met"), [(0, True), (1e-12, True), (1e-9, False), (0.1, False)])
def test_limits_that_are_missed_by_rounding_alone_are_met(missed_by, is_met):
    weights = nearest_weights(START, limits((0, [1, 1, 0], 0, 0.5 - missed_by), (1, [0, 0, 1], 0, 0.5)))
    assert weights == pytest.approx([0.3125, 0.1875, 0.5], abs=1e-10) if is_met else weights is None


@pytest.mark.parametrize(
    ("lower", "upper", "expected"),
    [(0.8, 0.8, START), (0, 0.8 - 8e-9, [0.5 - 5e-9, 0.3 - 3e-9, 0.2 + 8e-9]), (0.88, 1, [0.55, 0.33, 0.12])],
)
def test_weights_are_left_alone_only_if_they_meet_every_limit(lower, upper, expected):
    weights = nearest_weights(START, limits((0, [1, 1, 0], lower, upper), (1, [1, 0, 0], 0.1, 0.6)))
    assert weights == pytest.approx(expected, abs=1e-12)


def test_what_has_no_weight_gets_none():
    start = np.array([0.75, 0.25, 0])
    assert nearest_weights(start, limits((0, [1, 0, 0], 0, 0.5))) == pytest.approx([0.5, 0.5, 0])
    assert nearest_weights(start, limits((0, [0, 0, 1], 0.1, 1))) is None
    assert nearest_weights(start, limits((0, [1, 0, 0], 0, 0))) == pytest.approx([0, 1, 0])
