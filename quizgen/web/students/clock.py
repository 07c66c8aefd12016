"""What an open sheet says of the time: how much is left, and what lateness costs."""

from datetime import datetime

from quizgen.exam.sitting.late_rule import percent
from quizgen.exam.sitting.schedule import Schedule
from quizgen.language import Language


def clock(plan: Schedule, sheet: str, now: datetime, language: Language) -> dict[str, object]:
    """Time left is sent as seconds, since a phone's clock may be wrong."""
    due, deadline = plan.due_for(sheet), plan.deadline(sheet)
    assert due and deadline
    free = plan.late.grace.after(due, plan.zone) if plan.late else due
    on_time = next((moment for moment in (due, free) if now < moment < deadline), deadline)
    phrase = "web_closes_at" if due == deadline else "desk_due_at" if now < due else "desk_was_due"
    cost = percent(share, language.decimal_mark) if (share := plan.penalty(now, sheet)) else ""
    return {
        "seconds_left": (deadline - now).total_seconds(),
        "seconds_on_time": (on_time - now).total_seconds(),
        "closes": language.say(phrase, time=language.moment(due.astimezone(plan.zone))),
        "late": cost and language.say("late_now", percent=cost),
        "late_briefly": cost and language.say("late_by", percent=cost),
    }
