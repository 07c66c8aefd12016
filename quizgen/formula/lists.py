"""Build lists and matrices, pick from them, and sum them up. Positions count from 1."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np

from quizgen.formula import by_hand
from quizgen.formula.shapes import Misfit, aligned, describe, flat, shape_of, spread, within_limit
from quizgen.phrases import Numerals, Phrase
from quizgen.quantities.base import Floats


@dataclass(frozen=True)
class Span:
    """The positions `first` to `last` of an index; None leaves an end open."""

    first: int | None
    last: int | None


def a_list(name: str, values: Floats) -> Floats:
    if values.ndim != 2:
        raise Misfit(Phrase("formula.takes_list", name=name, shape=describe(shape_of(values))))
    return values


def elements(name: str, values: Floats) -> Any:
    if values.ndim < 2:
        raise Misfit(Phrase("formula.takes_list_matrix", name=name))
    return flat(values)


def fixed_count(name: str, values: Floats) -> int:
    """A length cannot be drawn, since every student's sheet has the same fields."""
    number = by_hand.whole(values.flat[0])
    if values.ndim > 1 or not np.isfinite(number) or (values != values.flat[0]).any():
        raise Misfit(Phrase("formula.takes_whole_number", name=name))
    return int(number)


def for_every_variant(*values: Floats) -> list[Floats]:
    rows = max(map(len, values))
    return [np.broadcast_to(each, (rows, *each.shape[1:])) for each in values]


def build(*items: Floats) -> Floats:
    shapes = list(dict.fromkeys(map(shape_of, items)))
    if len(shapes) > 1:
        first, second = map(describe, shapes[:2])
        raise Misfit(Phrase("formula.uneven_rows", first=first, second=second))
    if len(shapes[0]) > 1:
        raise Misfit(Phrase("formula.holds_numbers_lists", shape=describe(shapes[0])))
    within_limit((len(items), *shapes[0]))
    return np.stack(for_every_variant(*items), axis=1)


def join(*items: Floats) -> Floats:
    """Lists and numbers end to end, or the rows of matrices one under another."""
    depth = max(2, *(item.ndim for item in items))
    parts = [item if item.ndim == depth else item[:, None] for item in items]
    for item, part in zip(items, parts, strict=True):
        if part.shape[2:] != parts[0].shape[2:] or part.ndim != depth:
            widest = max((each for each in items if each is not item), key=np.ndim)
            raise Misfit(
                Phrase(
                    "formula.join_cannot_put",
                    first=describe(shape_of(item)),
                    second=describe(shape_of(widest)),
                )
            )
    within_limit((sum(part.shape[1] for part in parts), *parts[0].shape[2:]))
    return np.concatenate(for_every_variant(*parts), axis=1)


def span(first: Floats, last: Floats, *, open_ends: tuple[bool, bool]) -> Span:
    ends = zip((first, last), open_ends, strict=True)
    return Span(*(None if is_open else fixed_count("':'", end) for end, is_open in ends))


def pick(values: Floats, *indices: Floats | Span, strict: bool = False) -> Floats:
    """A position out of range is undefined in its variant, or with `strict` an error."""
    what = describe(shape_of(values))
    if len(indices) >= values.ndim:
        raise Misfit(Phrase("formula.too_many_indices", what=what, count=len(indices)))
    # From the last axis, so that one which is dropped does not move the others.
    for axis, index in reversed(list(enumerate(indices, 1))):
        if isinstance(index, Span):
            values = _slice(values, axis, index, what)
        else:
            values = _gather(values, axis, index, what, strict)
    return values


def _slice(values: Floats, axis: int, index: Span, what: str) -> Floats:
    length = values.shape[axis]
    first = 1 if index.first is None else index.first
    last = length if index.last is None else index.last
    if not 1 <= first <= last <= length:
        raise Misfit(
            Phrase("formula.no_positions", what=what, first=first, last=last, length=length)
        )
    return values.take(range(first - 1, last), axis)


def _gather(values: Floats, axis: int, index: Floats, what: str, strict: bool) -> Floats:
    if index.ndim > 2:
        raise Misfit(Phrase("formula.index_number_list", shape=describe(shape_of(index))))
    length, positions = values.shape[axis], flat(index)
    within_limit((*values.shape[1:axis], positions.shape[1], *values.shape[axis + 1 :]))
    whole = by_hand.whole(positions)
    inside = (whole >= 1) & (whole <= length)
    if strict and len(outside := positions[~inside & ~np.isnan(positions)]):
        raise Misfit(
            Phrase(
                "formula.no_position",
                what=what,
                position=Numerals.of(f"{outside[0]:g}"),
                length=length,
            )
        )
    layout = [len(positions)] + [1] * (values.ndim - 1)
    layout[axis] = positions.shape[1]
    offsets = np.where(inside, whole - 1, 0).astype(int).reshape(layout)
    found = np.where(inside.reshape(layout), np.take_along_axis(values, offsets, axis), np.nan)
    return found if index.ndim == 2 else found.squeeze(axis)


def length(values: Floats) -> Floats:
    elements("len", values)
    return np.array([float(values.shape[1])])


def total(values: Floats) -> Any:
    terms = elements("sum", values)
    return by_hand.tidied(terms.sum(axis=1), np.abs(terms).sum(axis=1))


def mean(values: Floats) -> Any:
    return total(elements("mean", values)) / math.prod(values.shape[1:])


def sample_sd(values: Floats) -> Any:
    terms = elements("sd", values)
    deviations = by_hand.subtract(terms, mean(terms)[:, None])
    return np.sqrt((deviations**2).sum(axis=1) / (terms.shape[1] - 1))


def running_total(values: Floats) -> Any:
    terms = a_list("cumsum", values)
    return by_hand.tidied(terms.cumsum(axis=1), np.abs(terms).cumsum(axis=1))


def differences(values: Floats) -> Any:
    if a_list("diff", values).shape[1] < 2:
        raise Misfit(Phrase("formula.diff_takes_list"))
    return by_hand.subtract(values[:, 1:], values[:, :-1])


def roll(values: Floats, places: Floats | None = None) -> Floats:
    """Each element moves on by `places`, and those that fall off the end come round."""
    count = a_list("roll", values).shape[1]
    places = np.ones(1) if places is None else places
    if places.ndim > 1:
        raise Misfit(Phrase("formula.roll_moves_list", shape=describe(shape_of(places))))
    return pick(values, (np.arange(count) - places[:, None]) % count + 1)


def ordered(values: Floats) -> Floats:
    undefined = np.isnan(a_list("sort", values)).any(axis=1)
    return np.where(spread(undefined, values), np.nan, np.sort(values, axis=1))


def dot(first: Floats, second: Floats) -> Any:
    return total(np.multiply(*aligned(a_list("dot", first), a_list("dot", second))))


def interpolate(at: Floats, xs: Floats, ys: Floats) -> Any:
    """Along straight lines between a table's entries. It is undefined outside the table."""
    xs, ys = aligned(a_list("interp", xs), a_list("interp", ys))
    if xs.shape[1] < 2 or at.ndim > 2:
        raise Misfit(Phrase("formula.interp_takes_number"))
    wanted, xs, ys = for_every_variant(flat(at), xs, ys)
    within_limit((wanted.shape[1], xs.shape[1]))
    shares = by_hand.subtract(wanted[:, :, None], xs[:, None, :-1]) / differences(xs)[:, None]
    inside = (shares >= 0) & (shares <= 1 + 1e-12)
    along = ys[:, None, :-1] + shares * differences(ys)[:, None]
    first = np.take_along_axis(along, inside.argmax(axis=2)[..., None], axis=2)[..., 0]
    found = np.where(inside.any(axis=2), first, np.nan)
    return found if at.ndim == 2 else found[:, 0]


def sequence(*ends: Floats) -> Floats:
    first, last = [1, *(fixed_count("seq", end) for end in ends)][-2:]
    if last < first:
        raise Misfit(Phrase("formula.seq_cannot_count", first=first, last=last))
    within_limit((last - first + 1,))
    return np.arange(first, last + 1, dtype=float)[None]


def positive_count(name: str, values: Floats) -> int:
    if (count := fixed_count(name, values)) < 1:
        raise Misfit(Phrase("formula.takes_size", name=name, count=count))
    return count


def ones(count: Floats) -> Floats:
    return np.ones((1, *within_limit((positive_count("ones", count),))))


def extreme(name: str, combine: np.ufunc) -> Callable[..., Any]:
    """Of one list, or element by element of several values."""

    def compute(*values: Floats) -> Any:
        if len(values) == 1:
            return combine.reduce(elements(name, values[0]), axis=1)
        return reduce(combine, aligned(*values))

    return compute
