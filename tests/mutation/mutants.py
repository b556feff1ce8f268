"""The mutants of a module, and putting one into the running program."""

import ast
import copy
import hashlib
import inspect
import sys
from dataclasses import dataclass
from functools import cached_property

ARITHMETIC = {
    ast.Add: ast.Sub,
    ast.Sub: ast.Add,
    ast.Mult: ast.Div,
    ast.Div: ast.Mult,
    ast.FloorDiv: ast.Mult,
    ast.Mod: ast.Mult,
    ast.Pow: ast.Mult,
    ast.BitAnd: ast.BitOr,
    ast.BitOr: ast.BitAnd,
    ast.And: ast.Or,
    ast.Or: ast.And,
}


def both_ways(*pairs):
    return dict(pairs) | {b: a for a, b in pairs}


BOUNDARY = both_ways((ast.Lt, ast.LtE), (ast.Gt, ast.GtE))
NEGATION = both_ways(
    (ast.Lt, ast.GtE), (ast.Gt, ast.LtE), (ast.Eq, ast.NotEq), (ast.Is, ast.IsNot), (ast.In, ast.NotIn)
)
NAMES = both_ways(("min", "max"), ("minimum", "maximum"), ("argmin", "argmax"), ("any", "all"), ("sin", "cos"))
CONSTANT = ast.Assign | ast.AnnAssign
NOT_CALCULATION = ("annotation", "returns", "decorator_list")


def changed(node, **fields):
    other = copy.copy(node)
    vars(other).update(fields)
    return other


def replacements(node):
    """Each kind of fault that fits this node, with the node that has it."""
    match node:
        case ast.BinOp(op=op) | ast.AugAssign(op=op) | ast.BoolOp(op=op) if type(op) in ARITHMETIC:
            yield "operator", changed(node, op=ARITHMETIC[type(op)]())
        case ast.UnaryOp(operand=operand) | ast.Call(func=ast.Name("abs") | ast.Attribute(attr="abs"), args=[operand]):
            yield "dropped", operand
        case ast.Compare(ops=ops):
            yield from (
                (kind, changed(node, ops=[*ops[:i], swaps[type(op)](), *ops[i + 1 :]]))
                for i, op in enumerate(ops)
                for kind, swaps in (("boundary", BOUNDARY), ("negation", NEGATION))
                if type(op) in swaps
            )
        case ast.Constant(bool(value)):
            yield "boolean", ast.Constant(not value)
        case ast.Constant(int() | float() | complex() as value):
            yield "constant", ast.Constant(value + 1)
        case ast.Name(name, ast.Load()) if name in NAMES:
            yield "function", changed(node, id=NAMES[name])
        case ast.Attribute(attr=name, ctx=ast.Load()) if name in NAMES:
            yield "function", changed(node, attr=NAMES[name])
        case ast.Expr(ast.Call()):
            yield "call", ast.Pass()


def walk(node, route=(), statement=None):
    """Each node that calculates, with the route to it and the statement that it is in. Text is left out."""
    statement = node if isinstance(node, ast.stmt) else statement
    yield node, route, statement
    for field, value in ast.iter_fields(node):
        for index, child in enumerate(value) if isinstance(value, list) else [(None, value)]:
            if isinstance(child, ast.AST) and field not in NOT_CALCULATION and not isinstance(child, ast.JoinedStr):
                yield from walk(child, (*route, (field, index)), statement)


def with_replacement(node, route, new):
    if not route:
        return ast.copy_location(new, node)
    (field, index), value = route[0], getattr(node, route[0][0])
    if index is None:
        return changed(node, **{field: with_replacement(value, route[1:], new)})
    return changed(
        node, **{field: [*value[:index], with_replacement(value[index], route[1:], new), *value[index + 1 :]]}
    )


@dataclass(frozen=True)
class Mutant:
    key: str  # it lasts until the function, class or constant is edited
    kind: str
    line: int
    change: str
    statement: ast.stmt
    program: list[ast.stmt]  # the mutated definition, among those that may depend on it or that it may overwrite


def mutants_of(name, tree):
    for position, top in enumerate(tree.body):
        if isinstance(top, ast.AnnAssign) and ast.unparse(top.annotation) == "TypeAlias":
            continue
        earlier = [s for s in tree.body[:position] if isinstance(top, CONSTANT) and isinstance(s, CONSTANT)]
        later = [s for s in tree.body[position + 1 :] if isinstance(top, CONSTANT) or isinstance(s, CONSTANT)]
        digest = hashlib.sha256(ast.dump(top).encode()).hexdigest()[:12]
        found = [(*place, *fault) for place in walk(top) for fault in replacements(place[0])]
        for number, (node, route, statement, kind, new) in enumerate(found):
            change = f"{ast.unparse(node)[:70]} -> {ast.unparse(new)[:70]} (column {node.col_offset + 1})"
            program = [*earlier, with_replacement(top, route, new), *later]
            yield Mutant(f"{name}:{digest}:{number}", kind, node.lineno, change, statement, program)


def install(module, program):
    """Run top-level statements again in a module, so that those who have imported from it see the change."""
    space = vars(module)
    for statement in program:
        before = dict(space)
        exec(compile(ast.Module([statement], []), module.__file__, "exec"), space)  # noqa: S102
        for name, old in before.items():
            if space[name] is old or name.startswith("__"):
                continue
            if isinstance(statement, ast.FunctionDef | ast.ClassDef):
                graft(old, space[name])
                space[name] = old
            else:
                for other in [m for key, m in sys.modules.items() if key.startswith("hullproof.")]:
                    if vars(other).get(name) is old:
                        setattr(other, name, space[name])


def graft(old, new):
    """Give a function or a class the behaviour of another, and keep its identity."""
    if inspect.isclass(old):
        for name, member in vars(new).items():
            if isinstance(member, int | float | tuple) and not name.startswith("_"):
                setattr(old, name, member)
            elif name in vars(old) and not inspect.isclass(member):
                graft(vars(old)[name], member)
    elif isinstance(old, property):
        graft(old.fget, new.fget)
    elif isinstance(old, cached_property):
        graft(old.func, new.func)
    elif hasattr(old, "__wrapped__"):
        getattr(old, "cache_clear", lambda: None)()
        graft(old.__wrapped__, new.__wrapped__)
    elif inspect.isfunction(old):
        graft_function(old, new)


def graft_function(old, new):
    old.__code__, old.__defaults__, old.__kwdefaults__ = new.__code__, new.__defaults__, new.__kwdefaults__
    for name, cell, other in zip(old.__code__.co_freevars, old.__closure__ or (), new.__closure__ or (), strict=True):
        if "_dflt_" in name:  # where a dataclass keeps a default_factory
            cell.cell_contents = other.cell_contents
