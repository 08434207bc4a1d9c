"""The register's first tables. A released step is never edited."""

from typing import Any

from alembic import op
from sqlalchemy import JSON, BigInteger, Boolean, Column, Date, DateTime, ForeignKey, Integer, LargeBinary, Text

revision, down_revision = "1", None


def _table(name: str, *keys: Column[Any], optional: tuple[str, ...] = (), indexed: str = "", **kinds: Any) -> None:
    """A kind may be a tuple, with a constraint after the type."""
    others = (
        Column(
            key, *(kind if isinstance(kind, tuple) else [kind]), nullable=key in optional, index=key in indexed.split()
        )
        for key, kind in kinds.items()
    )
    op.create_table(name, *keys, *others)


def _key(name: str, kind: Any = Text, *constraints: Any) -> Column[Any]:
    return Column(name, kind, *constraints, primary_key=True)


def upgrade() -> None:
    _table(
        "contracts",
        _key("id"),
        Column("number_key", Text, nullable=False, unique=True),
        **dict.fromkeys(("number", "product", "form_name", "policyholder", "loan_number", "search_text"), Text),
        signed=Date,
        ends=Date,
        ended=Date,
        premium=BigInteger,
        deal=JSON,
        library_hash=Text,
        is_draft=Boolean,
        issued_by=Text,
        issued_at=DateTime,
        optional=("ended", "premium"),
        indexed="signed issued_at",
    )
    _table(
        "events",
        _key("contract_id", Text, ForeignKey("contracts.id")),
        _key("position", Integer),
        title=Text,
        steps=JSON,
        standing=JSON,
        made_by=Text,
        made_at=DateTime,
    )
    _table(
        "files",
        _key("contract_id", Text, ForeignKey("contracts.id")),
        _key("position", Integer),
        Column("name", Text, nullable=False),
        title=Text,
        sha256=Text,
        content=LargeBinary,
    )
    _table(
        "premiums",
        _key("contract_id", Text, ForeignKey("contracts.id")),
        _key("period", Integer),
        due=Date,
        amount=BigInteger,
        optional=("amount",),
        indexed="due",
    )
    _table("drafts", _key("id"), owner=Text, content=JSON, saved_at=DateTime, indexed="owner")
    _table("settings", _key("name"), content=LargeBinary)
    _table(
        "accounts",
        _key("login"),
        Column("name", Text, nullable=False),
        roles=JSON,
        password_hash=Text,
        is_active=Boolean,
    )
    _table(
        "credentials",
        _key("sha256"),
        kind=Text,
        login=(Text, ForeignKey("accounts.login")),
        label=Text,
        used_at=DateTime,
        expires_at=DateTime,
    )
    _table(
        "login_attempts", _key("id", Integer), login_hash=Text, address=Text, at=DateTime, indexed="login_hash address"
    )
    _table("audit_log", _key("id", Integer), at=DateTime, login=Text, address=Text, action=Text, subject=Text)
