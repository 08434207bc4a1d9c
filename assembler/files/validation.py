"""Parsed data into a pydantic model, with every fault told in Russian at its file and line."""

from collections.abc import Iterator, Sequence
from typing import Annotated, Any, TypeVar, get_args, get_origin

from pydantic import BaseModel, ConfigDict, ValidationError
from pydantic_core import ErrorDetails

from assembler.faults import AssemblerError, Fault, printable, shown, suggestion
from assembler.files.located import locate

_SHAPES = {
    "model_type": "набор полей вида «ключ: значение»",
    "dict_type": "набор полей вида «ключ: значение»",
    "list_type": "список",
    "tuple_type": "список",
    "string_type": "текст",
    "bool_parsing": "true или false",
    "bool_type": "true или false",
}


class InnerError(ValueError):
    """A validator's objection to one field inside the value that it checks."""

    def __init__(self, field: str, cause: object) -> None:
        super().__init__(str(cause))
        self.path = tuple(int(step) if step.isdigit() else step for step in field.split("."))


class Model(BaseModel):
    """Immutable, and closed to unknown keys: a misspelt key must never be dropped silently."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)


ModelT = TypeVar("ModelT", bound=Model)


def validated(model: type[ModelT], data: object) -> ModelT:
    try:
        return model.model_validate(data)
    except ValidationError as error:
        raise AssemblerError(*_faults(model, data, error.errors(include_url=False))) from None


def _faults(model: type[Model], data: object, errors: list[ErrorDetails]) -> Iterator[Fault]:
    for error in errors:
        cause = error.get("ctx", {}).get("error")
        path = error["loc"] + (cause.path if isinstance(cause, InnerError) else ())
        # People count list items from one, as the columns of a portfolio do.
        field = ".".join(str(step + 1) if isinstance(step, int) else printable(step) for step in path)
        yield Fault(_message(model, error), locate(data, path), field or None)


def _message(model: type[Model], error: ErrorDetails) -> str:
    kind, context, value = error["type"], error.get("ctx", {}), error["input"]
    if kind == "value_error":
        return str(context["error"])
    if kind in ("missing", "extra_forbidden"):
        *parents, key = error["loc"]
        siblings = _fields_at(model, parents)
        if kind == "missing":
            title = siblings.get(str(key))
            return f"обязательное поле не заполнено{f' ({title})' if title else ''}"
        return "неизвестное поле" + (suggestion(str(key), siblings) or f"; допустимы: {', '.join(siblings)}")
    if kind == "too_short":
        return "список пуст"
    if kind == "too_long":
        return f"в списке больше допустимых {context['max_length']} элементов"
    expected = _SHAPES.get(kind) or str(context.get("expected", "другое значение")).replace(" or ", " или ")
    return f"указано {'пустое значение' if value is None else shown(value)}, а ожидается {expected}"


def _fields_at(model: type[BaseModel], path: Sequence[str | int]) -> dict[str, str | None]:
    """The keys, with their titles, of the model that stands at `path`."""
    fields = {field.alias or name: field for name, field in model.model_fields.items()}
    for index, step in enumerate(path):
        if step in fields and (inner := model_within(fields[str(step)].annotation)):
            return _fields_at(inner, path[index + 1 :])
    return {name: field.title for name, field in fields.items() if not field.exclude}


def model_within(annotation: Any) -> type[BaseModel] | None:
    if get_origin(annotation) is None:
        return annotation if isinstance(annotation, type) and issubclass(annotation, BaseModel) else None
    inner = get_args(annotation)[:1] if get_origin(annotation) is Annotated else get_args(annotation)
    return next(filter(None, map(model_within, inner)), None)
