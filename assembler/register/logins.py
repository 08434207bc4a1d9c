"""Logins and API tokens. Only their hashes are kept, so a copy of the register opens nothing."""

import hashlib
import secrets
from collections.abc import Sequence
from datetime import timedelta
from typing import Any, Literal

from sqlalchemy import Connection, Row, delete, func, insert, select, update

from assembler.faults import printable, refusal, shown
from assembler.register.accounts import Account, Accounts, is_login
from assembler.register.audit import Actor
from assembler.register.database import Database, now
from assembler.register.schema import accounts, credentials, login_attempts

Kind = Literal["login", "token"]

LIFETIMES: dict[Kind, timedelta] = {"login": timedelta(hours=12), "token": timedelta(days=365)}
IDLE_LIMIT = timedelta(hours=1)
THROTTLE_WINDOW = timedelta(minutes=15)
FAILURES_PER_LOGIN, FAILURES_PER_ADDRESS = 5, 30

_USE_NOTED_EVERY = timedelta(minutes=1)


class ThrottledError(Exception):
    pass


class Logins:
    def __init__(self, database: Database) -> None:
        self._database = database

    def log_in(self, login: str, password: str, address: str) -> str | None:
        """A secret for the cookie, or None if the login or the password is wrong."""
        login = login.strip().lower()
        self._count_attempt(_digest(login), address)
        account = Accounts(self._database).with_password(login, password)
        with self._database.writing() as connection:
            if account is None:
                # What was typed as a login may be a password.
                known = is_login(login) and connection.scalar(select(accounts.c.login).where(accounts.c.login == login))
                Actor(known or "?", address).record(connection, "неудачный вход")
                return None
            connection.execute(delete(login_attempts).where(login_attempts.c.login_hash == _digest(login)))
            connection.execute(delete(credentials).where(credentials.c.expires_at < now()))
            Actor(login, address).record(connection, "вход")
            return _grant(connection, "login", login, "")

    def _count_attempt(self, login_hash: str, address: str) -> None:
        """Before the password is checked, or many guesses at once would all pass."""
        attempts = login_attempts.c
        with self._database.writing(alone=True) as connection:
            connection.execute(delete(login_attempts).where(attempts.at < now() - THROTTLE_WINDOW))
            limits = (
                (attempts.login_hash == login_hash, FAILURES_PER_LOGIN),
                (attempts.address == address, FAILURES_PER_ADDRESS),
            )
            if any((connection.scalar(select(func.count()).where(same)) or 0) >= limit for same, limit in limits):
                raise ThrottledError
            connection.execute(insert(login_attempts), {"login_hash": login_hash, "address": address, "at": now()})

    def account_of(self, kind: Kind, secret: str) -> Account | None:
        own = (credentials.c.sha256 == _digest(secret), credentials.c.kind == kind)
        query = select(accounts, credentials.c.used_at).join(credentials).where(*own, credentials.c.expires_at > now())
        row = self._database.row(query.where(accounts.c.is_active))
        if row is None or (kind == "login" and now() - row.used_at > IDLE_LIMIT):
            return None
        if now() - row.used_at > _USE_NOTED_EVERY:
            with self._database.writing() as connection:
                connection.execute(update(credentials).where(*own).values(used_at=now()))
        return Account.of(row)

    def log_out(self, by: Actor, secret: str) -> None:
        with self._database.writing() as connection:
            connection.execute(delete(credentials).where(credentials.c.sha256 == _digest(secret)))
            by.record(connection, "выход")

    def new_token(self, by: Actor, login: str, label: str) -> str:
        with self._database.writing() as connection:
            if not (
                is_login(login) and connection.scalar(select(accounts.c.is_active).where(accounts.c.login == login))
            ):
                raise refusal(f"нет действующей учетной записи {shown(login)}", field="login")
            by.record(connection, "выдан ключ API", login)
            return _grant(connection, "token", login, printable(label))

    def tokens(self) -> Sequence[Row[Any]]:
        query = select(credentials).where(credentials.c.kind == "token", credentials.c.expires_at > now())
        return self._database.rows(query.order_by(credentials.c.login, credentials.c.expires_at))

    def revoke_token(self, by: Actor, sha256: str) -> None:
        with self._database.writing() as connection:
            for login in connection.scalars(
                delete(credentials).where(credentials.c.sha256 == sha256).returning(credentials.c.login)
            ).all():
                by.record(connection, "отозван ключ API", login)


def _grant(connection: Connection, kind: Kind, login: str, label: str) -> str:
    secret = secrets.token_urlsafe(32)
    row = {"sha256": _digest(secret), "kind": kind, "login": login, "label": label, "used_at": now()}
    connection.execute(insert(credentials), {**row, "expires_at": now() + LIFETIMES[kind]})
    return secret


def _digest(secret: str) -> str:
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()
