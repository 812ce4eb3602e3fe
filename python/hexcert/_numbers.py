"""Checks the arguments that are numbers."""

import math
import operator
from numbers import Real
from typing import Any


def whole(keyword: str, value: Any, most: int) -> int:
    """Takes numpy's and Sage's integers too."""
    if isinstance(value, bool) or not hasattr(value, "__index__"):
        raise TypeError(f"{keyword} must be a whole number, not {type(value).__name__}")
    number = operator.index(value)
    if not 1 <= number <= most:
        raise ValueError(f"{keyword} must be from 1 to {most}")
    return number


def seconds(value: Any) -> float | None:
    if isinstance(value, bool) or not isinstance(value, Real):
        raise TypeError(f"time_limit must be a number of seconds, not {type(value).__name__}")
    time = float(value)
    if math.isnan(time) or time < 0:
        raise ValueError(f"time_limit must be 0 seconds or more, not {value}")
    return None if math.isinf(time) else time
