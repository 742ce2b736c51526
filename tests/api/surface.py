"""Find the public names, each with the traits that programs may rely on."""

import dataclasses
import importlib
import inspect
import pkgutil
from collections import defaultdict
from enum import Enum, EnumType
from typing import get_type_hints

import typer

REQUIRED = "required"  # the one trait that may be lost, but not gained


def of_package(name):
    """A package's names, its classes' attributes and its functions' parameters."""
    module = importlib.import_module(name)
    found = {name: {"module"}}
    for member in getattr(module, "__all__", None) or _defined_in(module):
        value = getattr(module, member)
        if not inspect.ismodule(value):
            found |= _of_value(f"{name}.{member}", value)
    for inner in pkgutil.iter_modules(getattr(module, "__path__", ())):
        if _is_public(inner.name):
            found |= of_package(f"{name}.{inner.name}")
    return found


def of_commands(app):
    def of_command(name, command):
        yield name, {"command"}
        arguments = [p for p in command.params if p.param_type_name == "argument"]
        for parameter in command.params:
            traits = {REQUIRED} if parameter.required else set()
            hint = get_type_hints(command.callback).get(parameter.name)
            if isinstance(hint, EnumType):
                traits |= {f"takes {choice.value}" for choice in hint}
            if parameter in arguments:
                yield f"{name} (argument {arguments.index(parameter) + 1})", traits
                continue
            traits.add("flag" if parameter.is_flag else "takes a value")
            for option in (*parameter.opts, *parameter.secondary_opts):
                yield f"{name} ({option})", traits
        for inner, subcommand in getattr(command, "commands", {}).items():
            yield from of_command(f"{name} {inner}", subcommand)

    return dict(of_command("ghgrp", typer.main.get_command(app)))


def of_bindings(packages):
    """Each name with the XML that it stands for. Its traits are its years."""
    found = defaultdict(set)
    for year, package in packages.items():
        names = [n for n in vars(package) if n.startswith(("SCHEMA_", "BINDINGS_"))]
        for name in package.__all__:
            names += _of_generated(getattr(package, name))
        for name in names:
            found[name].add(str(year))
    return dict(found)


def _of_generated(cls):
    owner = cls.__qualname__
    yield owner
    if issubclass(cls, Enum):
        yield from (f"{owner}.{member.name} = {member.value!a}" for member in cls)
        return
    for field in dataclasses.fields(cls):
        xml = field.metadata.get("name", field.metadata["type"])
        yield f"{owner}.{field.name} = {xml}{'*' * (field.default_factory is list)}"
    for name, inner in vars(cls).items():
        if inspect.isclass(inner) and name != "Meta" and _is_public(name):
            yield from _of_generated(inner)


def _is_public(name):
    return not name.startswith("_")


def _defined_in(module):
    return [
        name
        for name, value in vars(module).items()
        if _is_public(name)
        and (name.isupper() or getattr(value, "__module__", None) == module.__name__)
    ]


def _of_value(name, value):
    if inspect.isclass(value):
        return _of_class(name, value)
    if inspect.isroutine(value) or hasattr(value, "__wrapped__"):
        return {name: {"function"}} | _parameters(name, value)
    return {name: {"value"}}


def _of_class(name, cls):
    home = cls.__module__.partition(".")[0]
    ours = [base for base in cls.__mro__ if base.__module__.partition(".")[0] == home]
    bases = {f"is {b.__name__}" for b in cls.__mro__[1:-1] if _is_public(b.__name__)}
    found = {name: {"class", *bases}}
    for base in reversed(ours):
        for member in filter(_is_public, [*inspect.get_annotations(base), *vars(base)]):
            value = inspect.getattr_static(cls, member, None)
            if inspect.isroutine(value) and not hasattr(value, "attrname"):
                found |= _of_value(f"{name}.{member}", getattr(cls, member))
            else:
                found[f"{name}.{member}"] = {"attribute"}
    if any({"__init__", "__new__"} & vars(base).keys() for base in ours):
        found |= _parameters(name, cls)
    return found


def _parameters(name, function):
    found = {}
    parameters = inspect.signature(function).parameters.values()
    named = (p for p in parameters if p.name != "self" and _is_public(p.name))
    for position, parameter in enumerate(named, 1):
        stars = {parameter.VAR_POSITIONAL: "*", parameter.VAR_KEYWORD: "**"}
        star = stars.get(parameter.kind, "")
        traits = found[f"{name}({star}{parameter.name})"] = set()
        if parameter.kind <= parameter.POSITIONAL_OR_KEYWORD:
            traits.add(f"position {position}")
        if parameter.kind in (parameter.POSITIONAL_OR_KEYWORD, parameter.KEYWORD_ONLY):
            traits.add("keyword")
        if parameter.default is parameter.empty and not star:
            traits.add(REQUIRED)
    return found
