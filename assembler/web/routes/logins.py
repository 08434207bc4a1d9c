"""Logging in and out, and one's own password."""

import re

from fastapi import APIRouter, Response

from assembler.faults import AssemblerError
from assembler.register.accounts import Role
from assembler.register.logins import THROTTLE_WINDOW, ThrottledError
from assembler.web.access import COOKIE, Anyone, User, Visit
from assembler.web.answers import go, page, set_cookie

router = APIRouter()

_HOMES = {Role.OFFICER: "/deals", Role.LAWYER: "/review", Role.ADMINISTRATOR: "/accounts"}
_THROTTLED = f"Слишком много неудачных попыток. Повторите через {THROTTLE_WINDOW.seconds // 60} минут."


@router.get("/")
def home(visit: User) -> Response:
    return go(next(path for role, path in _HOMES.items() if visit.account and role in visit.account.roles))


@router.get("/login")
def login_page(visit: Anyone) -> Response:
    return go("/") if visit.account else page(visit, "login.html", problems=[])


@router.post("/login")
def log_in(visit: Anyone) -> Response:
    secret, status, problem = _attempt(visit, visit.text("login"), visit.text("password"))
    if secret is None:
        return page(visit, "login.html", status, problems=[problem])
    wanted = visit.request.query_params.get("next", "")
    response = go(wanted if re.fullmatch(r"(/[a-z0-9]+)+", wanted) else "/")
    set_cookie(visit, response, secret)
    return response


def _attempt(visit: Visit, login: str, password: str) -> tuple[str | None, int, str]:
    try:
        return visit.site.logins.log_in(login, password, visit.actor.address), 401, "Неверное имя или пароль."
    except ThrottledError:
        return None, 429, _THROTTLED


@router.post("/logout")
def log_out(visit: User) -> Response:
    visit.site.logins.log_out(visit.actor, visit.secret)
    response = go("/login")
    response.delete_cookie(COOKIE)
    response.headers["Clear-Site-Data"] = '"storage"'
    return response


@router.get("/password")
def password_page(visit: User) -> Response:
    return page(visit, "password.html", problems=[])


@router.post("/password")
def change_password(visit: User) -> Response:
    secret, status, problem = _attempt(visit, visit.actor.login, visit.text("old"))
    if secret is None:
        return page(visit, "password.html", status, problems=[problem])
    try:
        visit.site.accounts.set_password(visit.actor, visit.actor.login, visit.text("password"))
    except AssemblerError as error:
        return page(visit, "password.html", 422, problems=[fault.message for fault in error.faults])
    return go("/login")
