"""From pydantic's list of errors to one clear message, and what a declared field is made of."""

from collections.abc import Iterator, Mapping
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError
from pydantic.fields import FieldInfo

from hullproof.errors import InputError, suggestion

Model = TypeVar("Model", bound=BaseModel)
Marker = TypeVar("Marker")

_PLAIN_WORDS = {
    "missing": "is missing. Add it.",
    "string_type": "must be text in quotes.",
    "int_type": "must be a whole number in plain digits, such as 1000, without quotes.",
    "bool_type": "must be true or false, without quotes.",
    "list_type": "must be a list in square brackets.",
    "dict_type": "must be a table of keys and values.",
    "model_type": "must be a table of keys and values.",
}


def parts(annotation: Any) -> Iterator[Any]:
    """A type, and everything that it is built from."""
    yield annotation
    for argument in get_args(annotation):
        yield from parts(argument)


def marker(field: FieldInfo, kind: type[Marker]) -> Marker | None:
    """The field's first annotation of that class."""
    return next((part for part in (*field.metadata, *parts(field.annotation)) if isinstance(part, kind)), None)


def nested_model(field: FieldInfo) -> type[BaseModel] | None:
    """The model of a field that is a table, or a list or a mapping of tables."""
    classes = (part for part in parts(field.annotation) if isinstance(part, type) and not get_args(part))
    return next((part for part in classes if issubclass(part, BaseModel)), None)


def first_problem(invalid: ValidationError, model: type[BaseModel]) -> InputError:
    """The most telling error. An unknown key comes first, since it is usually why another is missing."""
    error = min(invalid.errors(), key=lambda error: error["type"] != "extra_forbidden")
    place = error["loc"]
    field = "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in place).lstrip(".")
    cause = error.get("ctx", {}).get("error")
    if isinstance(cause, InputError):
        if cause.file:
            return InputError(str(cause), field=field)
        return InputError(cause.problem, field=".".join(filter(None, (field, cause.field))))
    if error["type"] == "extra_forbidden":
        return InputError(f"is not a known key. {suggestion(str(place[-1]), _keys_at(model, place[:-1]))}", field=field)
    if error["type"] == "literal_error":
        return InputError(f"is '{error['input']}', but must be {error['ctx']['expected']}.", field=field)
    return InputError(_PLAIN_WORDS.get(error["type"], f"{error['msg']}."), field=field)


def _keys_at(model: type[BaseModel], place: tuple[int | str, ...]) -> list[str]:
    for part in place:
        fields = {field.alias or name: field for name, field in model.model_fields.items()}
        if isinstance(part, str) and part in fields:
            model = nested_model(fields[part]) or model
    return [field.alias or name for name, field in model.model_fields.items()]


def validate(model: type[Model], data: Mapping[str, Any], context: object = None) -> Model:
    """`data` as an instance of `model`, or an `InputError` that names the field."""
    try:
        return model.model_validate(data, context=context)
    except ValidationError as invalid:
        raise first_problem(invalid, model) from None
