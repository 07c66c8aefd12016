"""The page of a background job, which moves on when the job has ended."""

from flask import Blueprint, jsonify, redirect
from werkzeug.wrappers import Response

from quizgen.web.common.pages import language, see_other, wants_json
from quizgen.web.desk.context import desk
from quizgen.web.desk.jobs import Job, Message, State
from quizgen.web.desk.messages import browser
from quizgen.web.desk.pages import explain, page, say, tell
from quizgen.web.desk.sections import Section

routes = Blueprint("work", __name__, url_prefix="/work/<job_id>")
section = Section(routes)


def _doing(job: Job) -> str:
    if job.stopping.is_set():
        return say("desk_job_stopping")
    if not job.total:
        return say("desk_job_waiting" if job.state is State.WAITING else "desk_job_preparing")
    task = language().phrases.get(f"desk_task_{job.task.lower()}", job.task)
    return say("desk_job_progress", task=task, done=job.done, total=job.total)


@routes.get("")
def show(job_id: str) -> Response:
    job = desk().jobs.find(job_id)
    if wants_json():
        if job is None or job.ended.wait(0.4):
            return jsonify(ended=True)
        return jsonify(ended=False, doing=_doing(job), done=job.done, total=job.total)
    if job is None:
        return see_other("home.index")
    if not job.ended.is_set():
        return page("job", job=job, doing=_doing(job))
    if browser() not in job.told:
        job.told.add(browser())
        _report(job)
    return redirect(job.then if job.state is State.DONE else job.back, 303)


def _report(job: Job) -> None:
    for message in job.messages:
        desk().messages.append(Message(message.text, message.tone))
    if job.state is State.CANCELLED:
        tell("desk_job_cancelled", "warn")
    elif job.error:
        desk().messages.append(Message(explain(job.error), "bad"))
    elif job.state is State.FAILED:
        tell("desk_job_fault", "bad")


@routes.post("/cancel")
def cancel(job_id: str) -> Response:
    if job := desk().jobs.find(job_id):
        job.stopping.set()
    return see_other(".show", job_id=job_id)
