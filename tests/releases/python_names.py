"""The public Python names: listing them, and finding which of a listing no longer hold."""

import ast
import inspect
import tomllib
from enum import EnumType
from importlib import import_module

from pydantic import BaseModel

from tests.support.cli import ROOT

PACKAGES = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["importlinter"]["root_packages"]
BY_POSITION = ("POSITIONAL_ONLY", "POSITIONAL_OR_KEYWORD")


def modules():
    """Each importable module's name and source. Importing __main__ or a migration would run it."""
    for path in sorted(path for package in PACKAGES for path in (ROOT / package).rglob("*.py")):
        parts = path.relative_to(ROOT).with_suffix("").parts
        if parts[-1] != "__main__" and "migrations" not in parts:
            yield ".".join(parts).removesuffix(".__init__"), ast.parse(path.read_text())


def _defined(body):
    for node in body:
        if isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef | ast.ClassDef):
            yield node.name
        elif isinstance(node, ast.Assign | ast.AnnAssign):
            for target in getattr(node, "targets", None) or [node.target]:
                yield from (each.id for each in ast.walk(target) if isinstance(each, ast.Name))


def _members(cls):
    """What our own classes among its bases declare, with the attributes that their methods set."""
    found = set()
    for base in (each for each in cls.__mro__ if each.__module__.partition(".")[0] in PACKAGES):
        node = ast.parse(inspect.getsource(base)).body[0]
        found |= set(_defined(node.body))
        found |= {
            each.attr
            for each in ast.walk(node)
            if isinstance(each, ast.Attribute) and isinstance(each.ctx, ast.Store) and ast.unparse(each.value) == "self"
        }
    return {name for name in found if not name.startswith("_")}


def _parameters(thing):
    if isinstance(thing, EnumType):
        return []
    if inspect.isclass(thing) and issubclass(thing, BaseModel):
        return [f"{name} KEYWORD_ONLY" + " optional" * (not each.is_required()) for name, each in _fields(thing)]
    try:
        given = inspect.signature(thing).parameters.values()
    except ValueError:
        return []
    return [
        f"{each.name} {each.kind.name}" + " optional" * (each.default is not each.empty or "VAR_" in each.kind.name)
        for each in given
    ]


def _fields(model):
    model.model_rebuild()
    return model.model_fields.items()


def _describe(thing):
    if inspect.isclass(thing) and thing.__module__.partition(".")[0] in PACKAGES:
        members = {name: _describe(getattr(thing, name, None)) for name in sorted(_members(thing))}
        return {"parameters": _parameters(thing), "members": members}
    if inspect.isroutine(thing) and inspect.isfunction(inspect.unwrap(getattr(thing, "__func__", thing))):
        return {"parameters": _parameters(thing), "async": inspect.iscoroutinefunction(thing)}
    return {}


def listing():
    found = {}
    for name, source in modules():
        module = import_module(name)
        names = {*_defined(source.body), *getattr(module, "__all__", ())}
        found[name] = {each: _describe(getattr(module, each)) for each in sorted(names) if not each.startswith("_")}
    return found


def broken(released):
    """Each way in which a program written for that listing would now fail."""
    for name, things in released.items():
        try:
            module = import_module(name)
        except ImportError:
            yield f"{name} is gone"
            continue
        now = {each: _describe(getattr(module, each)) for each in things if hasattr(module, each)}
        yield from differences(name, things, now)


def differences(where, then, now):
    for name, was in then.items():
        path = f"{where}.{name}"
        if name not in now:
            yield f"{path} is gone"
        elif was and was.get("async") != now[name].get("async"):
            yield f"{path} is no longer called the same way"
        elif was:
            yield from (f"{path}: {each}" for each in _changes(was["parameters"], now[name].get("parameters", [])))
            yield from differences(path, was.get("members", {}), now[name].get("members", {}))


def _changes(then, now):
    then, now = (
        {words[0]: (place, *words[1:]) for place, words in enumerate(map(str.split, each))} for each in (then, now)
    )
    for name, (place, kind, *optional) in then.items():
        if name not in now:
            yield f"the parameter {name} is gone"
        elif now[name][1] not in (kind, "POSITIONAL_OR_KEYWORD") or (kind in BY_POSITION and now[name][0] != place):
            yield f"the parameter {name} has moved"
        elif optional and "optional" not in now[name]:
            yield f"the parameter {name} is now required"
    yield from (
        f"the new parameter {name} is required" for name in now if name not in then and "optional" not in now[name]
    )
