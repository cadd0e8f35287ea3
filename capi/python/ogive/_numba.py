"""Teaches Numba the ufuncs. Numba imports this itself, through an entry point.

Compiled code refers to the extension by symbol and holds no address, so it can
be cached.
"""

from typing import Any, Callable, Optional, Sequence

import numpy as np
from llvmlite import binding, ir
from numba import types
from numba.core import cgutils
from numba.core.errors import TypingError
from numba.core.typing.templates import infer, infer_global, make_overload_template
from numba.extending import intrinsic, overload, register_jitable

from . import _ufuncs

Implementation = Callable[..., Any]

# These mirror ogive.h and src/evaluate.h.
OGIVE_OK, OGIVE_ENOMEM = 0, 5
OPERAND = ir.LiteralStructType([cgutils.voidptr_t, cgutils.intp_t, cgutils.intp_t])

REAL = (types.Float, types.Integer, types.Boolean)


def register() -> None:
    for name, address in _ufuncs._numba_symbols.items():
        binding.add_symbol(symbol(name), address)
    for name in _ufuncs.__all__:
        register_ufunc(getattr(_ufuncs, name))


def register_ufunc(ufunc: np.ufunc) -> None:
    """Does what numba.extending.overload would, but files the code under a stand-in.

    Where Numba sees that a call on arrays is a ufunc's, it makes a loop of scalar calls.
    """
    def stand_in() -> None:
        pass

    stand_in.__name__ = stand_in.__qualname__ = ufunc.__name__
    template = make_overload_template(stand_in, lambda *args: implement(ufunc, args), {}, strict=False, inline="never")
    infer_global(ufunc, types.Function(infer(template)))


def implement(ufunc: np.ufunc, args: Sequence[Any]) -> Implementation:
    """Returns the code for a call of ufunc on arguments of the given types."""
    name, arity = ufunc.__name__, ufunc.nin
    check_types(name, arity, args)
    inputs = args[:arity]
    dtype = result_type(ufunc, inputs)

    def on_scalars(*args: Any) -> Any:
        return dtype(call_scalar_form(name, args))

    def into_new_array(*args: Any) -> Any:
        out = np.empty(common_length(args), dtype)
        raise_for(evaluate_at_once(name, as_floats(args), out))
        return out

    def into_last_argument(*args: Any) -> Any:
        out = args[-1]
        if common_length(args) != len(out):
            raise ValueError("ogive: the output is shorter than an input")
        raise_for(evaluate_at_once(name, as_floats(args[:-1]), out))
        return out

    if len(args) > arity:
        return into_last_argument
    return into_new_array if any(map(is_vector, inputs)) else on_scalars


def check_types(name: str, arity: int, args: Sequence[Any]) -> None:
    if len(args) not in (arity, arity + 1):
        raise TypingError(f"ogive.{name} takes {arity} inputs and an optional output, not {len(args)} arguments")
    for arg in args[:arity]:
        if not isinstance(element(arg), REAL):
            raise TypingError(f"ogive.{name} takes real numbers and 1-D arrays of them, not {arg}")
    for out in args[arity:]:
        if not (is_vector(out) and out.mutable and isinstance(out.dtype, types.Float)):
            raise TypingError(f"ogive.{name} writes to a writable 1-D array of floats, not {out}")


def is_vector(arg: Any) -> bool:
    return isinstance(arg, types.Array) and arg.ndim == 1


def element(arg: Any) -> Any:
    return arg.dtype if is_vector(arg) else arg


def has_float32_kernel(ufunc: np.ufunc) -> bool:
    return "d->f" in ufunc.types


def result_type(ufunc: np.ufunc, inputs: Sequence[Any]) -> Any:
    """float32 if the kernel or all inputs are, not counting scalars beside an array."""
    deciding = [arg.dtype for arg in inputs if is_vector(arg)] or inputs
    narrow = has_float32_kernel(ufunc) or all(dtype == types.float32 for dtype in deciding)
    return np.float32 if narrow else np.float64


@register_jitable  # type: ignore[misc]
def raise_for(status: int) -> None:
    if status == OGIVE_ENOMEM:
        raise MemoryError("ogive: out of memory")
    if status != OGIVE_OK:
        raise RuntimeError("ogive: libogive refused the call")


# A tuple of mixed types cannot be looped over, so the next two recur on its tail.

def common_length(args: Any) -> Any:
    """The length that scalars and 1-D arrays broadcast to. Only compiled code can call it."""


@overload(common_length, strict=False)  # type: ignore[misc]
def implement_common_length(args: Any) -> Implementation:
    def with_first(args: Any) -> Any:
        first, rest = len(args[0]), common_length(args[1:])
        if first != rest and first != 1 and rest != 1:
            raise ValueError("ogive: the arrays' lengths do not broadcast")
        return rest if first == 1 else first

    if len(args) == 0:
        return lambda args: 1
    return with_first if is_vector(args[0]) else lambda args: common_length(args[1:])


def as_floats(args: Any) -> Any:
    """The arguments, with any that is not floating as float64. Only compiled code can call it."""


@overload(as_floats, strict=False)  # type: ignore[misc]
def implement_as_floats(args: Any) -> Implementation:
    if all(isinstance(element(arg), types.Float) for arg in args):
        return lambda args: args
    if isinstance(element(args[0]), types.Float):
        return lambda args: (args[0],) + as_floats(args[1:])
    if is_vector(args[0]):
        return lambda args: (args[0].astype(np.float64),) + as_floats(args[1:])
    return lambda args: (np.float64(args[0]),) + as_floats(args[1:])


# What follows emits the calls of the extension's C functions.

def symbol(name: str) -> str:
    return f"ogive_python_{name}"


def emit_call(builder: Any, name: str, result: Any, args: Sequence[Any]) -> Any:
    signature = ir.FunctionType(result, [arg.type for arg in args])
    return builder.call(cgutils.get_or_insert_function(builder.module, signature, symbol(name)), args)


def emit_function(builder: Any, name: str) -> Any:
    """A pointer to the named struct function."""
    known = builder.module.globals.get(symbol(f"{name}_function"))
    return known or ir.GlobalVariable(builder.module, cgutils.int8_t, symbol(f"{name}_function"))


def emit_operand(context: Any, builder: Any, kind: Any, value: Any) -> Any:
    """A struct operand, whose step is 0 for a scalar or an array of one element."""
    zero, one = cgutils.intp_t(0), cgutils.intp_t(1)
    if is_vector(kind):
        array = context.make_array(kind)(context, builder, value)
        broadcast = builder.icmp_signed("==", array.nitems, one)
        data, step = array.data, builder.select(broadcast, zero, builder.extract_value(array.strides, 0))
    else:
        data, step = cgutils.alloca_once_value(builder, value), zero
    size = cgutils.intp_t(element(kind).bitwidth // 8)
    return cgutils.pack_struct(builder, [builder.bitcast(data, cgutils.voidptr_t), step, size])


@intrinsic  # type: ignore[misc]
def call_scalar_form(typing_context: Any, name: Any, args: Any) -> Optional[Any]:
    if not isinstance(name, types.StringLiteral):
        return None
    real = types.float32 if has_float32_kernel(getattr(_ufuncs, name.literal_value)) else types.float64

    def emit(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        given = zip(cgutils.unpack_tuple(builder, values[1]), args)
        reals = [context.cast(builder, value, kind, real) for value, kind in given]
        return emit_call(builder, f"{name.literal_value}_scalar", context.get_value_type(real), reals)

    return real(name, args), emit


@intrinsic  # type: ignore[misc]
def evaluate_at_once(typing_context: Any, name: Any, inputs: Any, out: Any) -> Optional[Any]:
    def emit(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        given = zip([*inputs, out], [*cgutils.unpack_tuple(builder, values[1]), values[2]])
        operands = cgutils.pack_array(builder, [emit_operand(context, builder, *operand) for operand in given])
        first = builder.bitcast(cgutils.alloca_once_value(builder, operands), OPERAND.as_pointer())
        n = context.make_array(out)(context, builder, values[2]).nitems
        return emit_call(builder, "evaluate_at_once", cgutils.int32_t,
                         [emit_function(builder, name.literal_value), n, first])

    return (types.int32(name, inputs, out), emit) if isinstance(name, types.StringLiteral) else None
