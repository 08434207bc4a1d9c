"""People who may log in. An account is closed, never deleted, so the register never again opens without a login."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum
from threading import BoundedSemaphore
from typing import Any

from argon2 import PasswordHasher
from argon2.exceptions import InvalidHashError, VerificationError
from sqlalchemy import Connection, Row, delete, insert, select, update

from assembler.deal import typed_text
from assembler.faults import Faults, refusal, shown
from assembler.register.audit import Actor
from assembler.register.database import Database
from assembler.register.schema import accounts, credentials

SHORTEST_PASSWORD, LONGEST_PASSWORD = 12, 200

_HASHER = PasswordHasher()
_HASHING = BoundedSemaphore(4)  # each hash takes 64 MB


class Role(StrEnum):
    OFFICER = "officer"
    LAWYER = "lawyer"
    ADMINISTRATOR = "administrator"


@dataclass(frozen=True, slots=True)
class Account:
    login: str
    name: str
    roles: frozenset[Role]
    is_active: bool = True

    @classmethod
    def of(cls, row: Row[Any]) -> "Account":
        return cls(row.login, row.name, frozenset(map(Role, row.roles)), row.is_active)


class Accounts:
    def __init__(self, database: Database) -> None:
        self._database = database

    def exist(self) -> bool:
        return self._database.row(select(accounts.c.login).limit(1)) is not None

    def all(self) -> list[Account]:
        return [Account.of(row) for row in self._database.rows(select(accounts).order_by(accounts.c.login))]

    def with_password(self, login: str, password: str) -> Account | None:
        """Takes as long for an unknown login as for a known one."""
        row = self._database.row(select(accounts).where(accounts.c.login == login)) if is_login(login) else None
        with _HASHING:
            try:
                if row is None:
                    _HASHER.hash(password)
                    return None
                _HASHER.verify(row.password_hash, password)
            except (VerificationError, InvalidHashError):
                return None
        return Account.of(row) if row.is_active else None

    def add(self, by: Actor, login: str, name: str, roles: Iterable[Role], password: str) -> None:
        faults, granted = Faults(), sorted(set(roles))
        if not is_login(login):
            faults.add("ожидается до 40 строчных латинских букв, цифр и знаков «._-@»", field="login")
        try:
            name = typed_text.text(name or login)
        except ValueError as error:
            faults.add(str(error), field="name")
        if not granted:
            faults.add("нужна хотя бы одна роль", field="roles")
        with faults.gathering():
            hashed = _hashed(password)
        faults.refuse_if_any()
        with self._database.writing(alone=True) as connection:
            if connection.scalar(select(accounts.c.login).where(accounts.c.login == login)):
                raise refusal(f"имя {shown(login)} уже занято", field="login")
            row = {"login": login, "name": name, "roles": granted, "password_hash": hashed, "is_active": True}
            connection.execute(insert(accounts), row)
            by.record(connection, "создана учетная запись", f"{login}: {', '.join(granted)}")

    def set_password(self, by: Actor, login: str, password: str) -> None:
        """Ends the account's logins. Its API tokens stay."""
        hashed = _hashed(password)
        with self._database.writing() as connection:
            _change(connection, login, password_hash=hashed)
            connection.execute(delete(credentials).where(credentials.c.login == login, credentials.c.kind == "login"))
            by.record(connection, "изменен пароль", login)

    def set_roles(self, by: Actor, login: str, roles: Iterable[Role]) -> None:
        """With no role the account is closed, and its logins and tokens end."""
        granted = sorted(set(roles))
        with self._database.writing(alone=True) as connection:
            had_administrator = _has_administrator(connection)
            _change(connection, login, roles=granted, is_active=bool(granted))
            if had_administrator and not _has_administrator(connection):
                raise refusal("это последний администратор; сначала назначьте другого", field="roles")
            if not granted:
                connection.execute(delete(credentials).where(credentials.c.login == login))
            by.record(connection, "изменены роли", f"{login}: {', '.join(granted) or 'доступ закрыт'}")


def is_login(text: str) -> bool:
    return bool(re.fullmatch(r"[a-z0-9][a-z0-9._@-]{0,39}", text))


def _hashed(password: str) -> str:
    if not SHORTEST_PASSWORD <= len(password) <= LONGEST_PASSWORD:
        raise refusal(f"в пароле должно быть от {SHORTEST_PASSWORD} до {LONGEST_PASSWORD} знаков", field="password")
    with _HASHING:
        return _HASHER.hash(password)


def _change(connection: Connection, login: str, **values: object) -> None:
    if (
        not is_login(login)
        or not connection.execute(update(accounts).where(accounts.c.login == login).values(values)).rowcount
    ):
        raise refusal(f"нет учетной записи {shown(login)}", field="login")


def _has_administrator(connection: Connection) -> bool:
    return any(Role.ADMINISTRATOR in roles for roles in connection.scalars(select(accounts.c.roles)))
