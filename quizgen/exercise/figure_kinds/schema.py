"""The keys of a figure."""

from quizgen.exercise.schema_parts import (
    Schema,
    either,
    flag,
    list_of,
    map_of,
    one_of,
    section,
    text,
    value,
)
from quizgen.phrases import Phrase

SIDES = (
    "right",
    "above-right",
    "above",
    "above-left",
    "left",
    "below-left",
    "below",
    "below-right",
)
STYLES = ("solid", "thin", "dashed", "accent")
INKS = ("solid", "accent")


def _values(description: str) -> Schema:
    return either(value(description), list_of(description, value("A formula.")))


def _pair(description: str) -> Schema:
    return list_of(description, _values(Phrase("exercise.number_list")), 2)


def _path(description: str) -> Schema:
    return either(list_of(description, _pair("x and y.")), _pair(Phrase("exercise.list_list_y")))


_LABEL = text(Phrase("exercise.plain_text_values"))
_NAMES = either(
    list_of(Phrase("exercise.elements_names"), text("")), value(Phrase("exercise.list_names"))
)
SHAPE = section(
    Phrase("exercise.one_thing_draw"),
    {
        "line": _path(Phrase("exercise.points_line_runs")),
        "polygon": _path(Phrase("exercise.corners_closed_line")),
        "lines": list_of(Phrase("exercise.start_end_one_line"), _pair("x and y.")),
        "arc": _pair(Phrase("exercise.centre_circle_ellipse")),
        "point": _pair("A dot."),
        "points": _pair(Phrase("exercise.dot_each_element")),
        "at": _pair(Phrase("exercise.place_label_alone")),
        "radius": either(
            value(Phrase("exercise.arc_radius")), _pair(Phrase("exercise.semi_axes_along"))
        ),
        "from": _values(Phrase("exercise.where_arc_starts")),
        "to": _values(Phrase("exercise.where_arc_ends")),
        "label": _LABEL,
        "names": _NAMES,
        "side": either(
            one_of(Phrase("exercise.where_label_goes"), *SIDES),
            value(Phrase("exercise.direction_angle")),
        ),
        "style": one_of(Phrase("exercise.how_line_drawn"), *STYLES),
        "arrow": flag(Phrase("exercise.end_line_arc")),
    },
)
CALLOUT = section(
    Phrase("exercise.label_over_picture"),
    {
        "text": _LABEL,
        "at": list_of(Phrase("exercise.left_top"), value(Phrase("exercise.such_px")), 2),
        "side": one_of(Phrase("exercise.side_place_stands"), *SIDES),
        "style": one_of(Phrase("exercise.black_blue"), *INKS),
    },
    "text",
    "at",
)
SERIES = section(
    Phrase("exercise.one_thing_plot"),
    {
        "scatter": _pair(Phrase("exercise.dot_each_y")),
        "line": _pair(Phrase("exercise.line_through_each")),
        "curve": value(Phrase("exercise.formula")),
        "histogram": _values(Phrase("exercise.list_count")),
        "box": _values(Phrase("exercise.list_sum_up")),
        "bars": _values(Phrase("exercise.list_bar_each")),
        "of": value(Phrase("exercise.name_curve_runs")),
        "from": value(Phrase("exercise.where_curve_first")),
        "to": value(Phrase("exercise.where_curve_ends")),
        "bin_width": value(Phrase("exercise.width_histogram_bins")),
        "density": flag(Phrase("exercise.give_histogram_area")),
        "outliers": flag(Phrase("exercise.whether_values_far")),
        "names": _NAMES,
        "label": _LABEL,
        "style": one_of(Phrase("exercise.how_drawn_default"), *STYLES),
    },
)
AXIS = section(
    Phrase("exercise.axis_plot"),
    {
        "title": text(Phrase("exercise.default_symbol_what")),
        "unit": value(Phrase("exercise.printed_after_title")),
        "notation": one_of(Phrase("exercise.values_angles_show"), "degrees", "gon", "radians"),
        "range": list_of(Phrase("exercise.ends_grows_if"), value("A formula."), 2),
        "step": value(Phrase("exercise.distance_between_numbers")),
        "log": flag(Phrase("exercise.logarithmic_scale")),
    },
)
FIGURE = section(
    Phrase("exercise.picture_drawing_plot"),
    {
        "description": text(Phrase("exercise.what_figure_shows")),
        "image": value(Phrase("exercise.png_jpeg_svg")),
        "labels": list_of(Phrase("exercise.labels_over_picture"), CALLOUT),
        "grid": flag(Phrase("exercise.draw_line_every")),
        "draw": list_of(Phrase("exercise.shapes_back_front"), SHAPE),
        "plot": list_of(Phrase("exercise.what_plot_one_pair"), SERIES),
        "x": either(AXIS, text(Phrase("exercise.title_axis"))),
        "y": either(AXIS, text(Phrase("exercise.title_y_axis"))),
        "let": map_of(Phrase("exercise.helper_values_each"), _values("A formula.")),
        "width": value(Phrase("exercise.width_paper_such")),
        "height": value(Phrase("exercise.height_drawing_plot")),
    },
    "description",
)
