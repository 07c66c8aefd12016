decimal_mark: "."

verdict_correct: Correct
verdict_follow_through: Follows through
verdict_wrong: Wrong
verdict_unreadable: Unreadable
verdict_blank: No answer

unreadable_no_number: It does not start with a number.
unreadable_plus_minus: “±” leaves the sign open. Write the value without it.
unreadable_too_long: It is longer than {limit} characters.
unreadable_too_large: The number is too large.
unreadable_separators: Its points, commas or spaces do not make one number.
unreadable_several: It holds more than one number.
unreadable_unit: “{typed}” is not a unit that converts to {wanted}.
unreadable_no_unit: This value has no unit, so “{typed}” is not understood.
unreadable_angle: It is not an angle such as 45°03′48.1″, 45.0634° or 50.0704 gon.
unreadable_angle_order: Degrees, minutes and seconds must come once each, in that order.
unreadable_angle_fraction: Only the last part of an angle may have decimals.
unreadable_sixty: Minutes and seconds must be less than 60.
unreadable_sign_and_hemisphere: It has both a sign and S or W, which contradict or repeat each other.
unreadable_hemisphere: The letter {letter} does not go with this kind of angle.
unreadable_ambiguous_letter: The final “{letter}” could be a unit or a hemisphere.
unreadable_choice: "It must be one letter of: {letters}."
unreadable_ellipsoid: "It must be one of {names}, or parameters such as a=6378140; 1/f=298.257."

two_readings: Read as {read}; it could also mean {other}.
wrong_notation: This question asks for the value in {unit}.
wrong_notation_degrees: This question asks for decimal degrees.
wrong_notation_dms: This question asks for degrees, minutes and seconds.
wrong_notation_plain: This question asks for a plain number.
follows_one: Right, given your own answer to {labels}.
follows: Right, given your own answers to {labels}.

slip_angle_mode: This is what a calculator gives in the wrong angle mode (DEG, RAD or GRAD).
slip_dd_mmss_given: Degrees, minutes and seconds were keyed in as if they were decimal degrees.
slip_ellipsoid: This is the value on the wrong ellipsoid ({name}).
slip_rounding: A value was rounded too early. Keep every digit until the end.
slip_rounding_band: Close, but outside the tolerance. Rounding too early has this effect.
slip_few_digits: The answer is rounded to too few digits.
slip_sign: The sign is wrong.
slip_quadrant: The angle is in the wrong quadrant.
slip_too_large: "Off by a power of ten: {factor} times too large."
slip_too_small: "Off by a power of ten: {factor} times too small."
slip_power_left_out: This number would be right if followed by {power}.
slip_swapped: Swapped with the answer to {label}.
slip_notation_degrees: This number would be right as decimal degrees.
slip_notation_gon: This number would be right as gon.
slip_notation_radians: This number would be right as radians.
slip_notation_dd_mmss: This number would be right as degrees, minutes and seconds (DD.MMSS).

overridden: "Mark set by the instructor: {reason}"
override_outdated: The answer has changed since that mark was set.
voided: This question was voided and does not count.
page_missing: The answer page with this question has not been scanned.
awaits_review: The handwriting has not been confirmed by a person yet.
